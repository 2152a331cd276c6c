import { importBuiltin } from '../import-builtin.ts';
import type { Script, Thread, ThreadListeners } from './protocol.ts';

/** Starts one of Node's threads from the script's source, so that no file has to be found. */
export async function startNodeThread(
  { source = '' }: Script,
  { onReply, onDeath }: ThreadListeners,
): Promise<Thread> {
  const threads = await importBuiltin('worker_threads');
  // The parent's flags, such as a loader or --input-type, are not meant for this code.
  const worker = new threads.Worker(source, { eval: true, execArgv: [] });
  worker
    .on('message', onReply)
    .on('error', onDeath)
    .on('messageerror', onDeath)
    .on('exit', (code) => onDeath(new Error(`the worker ended without an answer (code ${code})`)));
  return { send: (job) => worker.postMessage(job), end: () => worker.terminate() };
}
