import type { OrderOptions, OrderResult } from '../types.ts';
import type { ChartStack, Host, WiggleOrderSettings } from './types.ts';

export type ProofMethod = 'exact' | 'milp';

/** A stack that is drawn in the order `first`, which a search with `options` has found. */
interface Unproven {
  stack: ChartStack;
  settings: WiggleOrderSettings;
  options: OrderOptions;
  first: OrderResult;
  /** Takes the result that the next update is to draw. */
  draw(result: OrderResult): void;
  host: Host;
  warn(message: string): void;
}

/** Each starts a proof, and returns the means to stop it. */
type Provers = Partial<Record<ProofMethod, (unproven: Unproven) => AbortController>>;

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
