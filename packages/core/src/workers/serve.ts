import type { OrderResult, Progress } from '../types.ts';
import { importThreads, type Job, type Reply } from './protocol.ts';

type Solve = (job: Job) => OrderResult | Promise<OrderResult>;

/** The worker's side of `runInWorker`. */
export function serve(solve: Solve): void {
  const answer = async (job: Job, send: (reply: Reply) => void): Promise<void> => {
    const onProgress = (progress: Progress): void => send({ progress });
    try {
      send({ result: await solve({ ...job, options: { ...job.options, onProgress } }) });
    } catch (error) {
      send({ error: error instanceof Error ? error : new Error(String(error)) });
    }
  };
  if (typeof postMessage === 'function') {
    addEventListener('message', ({ data }) => answer(data, (reply) => postMessage(reply)));
  } else {
    importThreads().then(({ parentPort }) =>
      parentPort?.once('message', (job) => answer(job, (reply) => parentPort.postMessage(reply))),
    );
  }
}
