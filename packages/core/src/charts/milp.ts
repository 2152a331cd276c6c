import { milpScript } from '../workers/milp-script.ts';
import { prove } from '../workers/prove.ts';
import { registerProver } from './proof.ts';

export { setHighsUrl } from '../workers/find-highs.ts';

/** Lets an adapter's charts use `wiggleOrder: 'milp'`. */
export function registerMilp(adapter: string): void {
  registerProver(adapter, 'milp', (job, signal) =>
    prove(milpScript, job, { signal, clockStarts: 'inTurn' }),
  );
}
