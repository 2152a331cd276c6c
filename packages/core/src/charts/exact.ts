import { exactScript } from '../workers/exact-script.ts';
import { prove } from '../workers/prove.ts';
import { registerProver } from './proof.ts';

/** Lets an adapter's charts use `wiggleOrder: 'exact'`. */
export function registerExact(adapter: string): void {
  registerProver(adapter, 'exact', (job, signal) =>
    prove(exactScript, job, { signal, clockStarts: 'inTurn' }),
  );
}
