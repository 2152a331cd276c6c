import { importBuiltin } from '../import-builtin.ts';
import type { OrderResult, Progress } from '../types.ts';
import type { Job, Reply } from './protocol.ts';

type Solve = (job: Job) => OrderResult | Promise<OrderResult>;

/** The worker's side of `prove`. */
export async function serve(solve: Solve): Promise<void> {
  const port =
    typeof postMessage === 'function'
      ? globalThis
      : ((await importBuiltin('worker_threads')).parentPort as unknown as typeof globalThis);
  const send = (reply: Reply): void => port.postMessage(reply);
  const onProgress = (progress: Progress): void => send({ progress });

  port.addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
    try {
      send({ result: await solve({ ...job, options: { ...job.options, onProgress } }) });
    } catch (error) {
      send({ error: error instanceof Error ? error : new Error(String(error)) });
    }
  });
  send({ hasLoaded: true });
}
