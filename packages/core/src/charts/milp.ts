import { milpScript } from '../workers/milp-script.ts';
import { runInWorker } from '../workers/run.ts';
import { registerProver } from './proof.ts';

/** Lets an adapter's charts use `wiggleOrder: 'milp'`. */
export function registerMilp(adapter: string): void {
  registerProver(adapter, 'milp', (job, signal) => runInWorker(milpScript, job, { signal }));
}
