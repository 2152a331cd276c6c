import { milpScript } from '../workers/milp-script.ts';
import { runInWorker } from '../workers/run.ts';
import { provers } from './provers.ts';

/** Lets an adapter's charts use `wiggleOrder: 'milp'`. */
export function registerMilp(adapter: string): void {
  provers(adapter).milp = (job, signal) => runInWorker(milpScript, job, { signal });
}
