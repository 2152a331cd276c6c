import type { OrderResult } from '../types.ts';
import type { Job } from '../workers/protocol.ts';

type Prover = (job: Job, signal: AbortSignal) => Promise<OrderResult>;

type Provers = Partial<Record<'exact' | 'milp', Prover>>;

/**
 * The provers that an adapter's `/exact` and `/milp` entry points have registered. They are kept
 * globally because those entry points are bundled apart, and may be loaded in another module format.
 */
export function provers(adapter: string): Provers {
  const registry = globalThis as Record<symbol, Provers | undefined>;
  const key = Symbol.for(`${adapter}/provers`);
  registry[key] ??= {};
  return registry[key];
}
