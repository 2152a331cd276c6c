import { exactScript } from '../workers/exact-script.ts';
import { runInWorker } from '../workers/run.ts';
import { registerProver } from './proof.ts';

/** Lets an adapter's charts use `wiggleOrder: 'exact'`. */
export function registerExact(adapter: string): void {
  registerProver(adapter, 'exact', (job, signal) => runInWorker(exactScript, job, { signal }));
}
