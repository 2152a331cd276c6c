import { exactScript } from '../workers/exact-script.ts';
import { runInWorker } from '../workers/run.ts';
import { provers } from './provers.ts';

/** Lets an adapter's charts use `wiggleOrder: 'exact'`. */
export function registerExact(adapter: string): void {
  provers(adapter).exact = (job, signal) => runInWorker(exactScript, job, { signal });
}
