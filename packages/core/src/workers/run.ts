import type { OrderResult, Progress } from '../types.ts';
import { importThreads, type Job, type Reply } from './protocol.ts';

/** A worker's script, which lies beside the built module that starts it. */
export interface Script {
  file: string;
  /** Bundlers find a worker only by a literal `new Worker(new URL(…))`. */
  startInBrowser(): Worker;
}

export interface Listeners {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Runs a job in a worker of its own, which ends with the job. Rejects when `signal` aborts. */
export async function runInWorker(
  script: Script,
  job: Job,
  { signal, onProgress }: Listeners,
): Promise<OrderResult> {
  const threads = typeof Worker === 'undefined' ? await importThreads() : undefined;
  signal?.throwIfAborted();
  const here = import.meta.url;
  const worker = threads
    ? new threads.Worker(new URL(script.file, here), { execArgv: [] })
    : script.startInBrowser();
  let abort = (): void => {};

  return new Promise<OrderResult>((resolve, reject) => {
    const receive = ({ progress, result, error }: Reply): void => {
      try {
        if (progress && !signal?.aborted) onProgress?.(progress);
        if (result) resolve(result);
        if (error) reject(error);
      } catch (thrown) {
        reject(thrown);
      }
    };
    if ('on' in worker) {
      worker.on('message', receive).on('error', reject);
    } else {
      worker.onmessage = ({ data }) => receive(data);
      worker.onerror = ({ message }) => reject(new Error(message || `${script.file} did not load`));
    }
    abort = () => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    worker.postMessage(job);
  }).finally(() => {
    signal?.removeEventListener('abort', abort);
    worker.terminate();
  });
}
