/** One series' values over time. `null`, `undefined` and `NaN` count as 0. */
export type SeriesValues = ArrayLike<number | null | undefined>;

/** The series of one stack, all of the same length: `series[s][t]`. */
export type Series = readonly SeriesValues[];

export type Method = 'auto' | 'upwardsOpt' | 'bestFirst' | 'twoOpt' | 'exact';

export type Criterion = 'wiggle' | 'straightness' | 'continuity';

/** One criterion, or the weights of a mix such as `{ wiggle: 1, straightness: 2 }`. */
export type Objective = Criterion | { readonly [C in Criterion]?: number };

export type Offset = 'zero' | 'normalize' | 'center' | 'wiggle';

/** Series held at either end of the stack. Both lists read from the baseline outwards. */
export interface Pin<Id = number> {
  bottom?: readonly Id[];
  top?: readonly Id[];
}

/** What an order must keep, as rules and one wish. */
export interface Keep<Id = number> {
  /** Each has the same series beneath it as in the input, so it is drawn exactly as written. */
  inPlace?: readonly Id[];
  /** Each list keeps its order, from the baseline outwards. Others may come between. */
  inOrder?: readonly (readonly Id[])[];
  /** Nothing else comes between a group's members. */
  together?: readonly (readonly Id[])[];
  /** A wish, not a rule: the members of a set should not read as one band. */
  apart?: readonly (readonly Id[])[];
}

/** What an order costs. */
export interface CostOptions {
  /** @default 'wiggle' */
  objective?: Objective;
  /** Whether a border counts by the thickness of its layers. @default true */
  weighted?: boolean;
  /** The exponent on each border's movement, a positive integer. @default 1 */
  p?: number;
  /** How the stack is drawn. @default 'zero' */
  offset?: Offset;
  /** The time points' positions, strictly increasing. Evenly spaced by default. */
  x?: ArrayLike<number>;
}

/** How to search for an order. */
export interface OrderOptions extends CostOptions {
  /** @default 'auto' */
  method?: Method;
  pin?: Pin;
  keep?: Keep;
  /** An earlier order to keep. Series that it lacks are slotted in where they cost least. */
  previous?: readonly number[];
  /** The share of `previous`'s cost that a new order must save to replace it. @default 0.05 */
  minGain?: number;
  /** `'upwardsOpt'` stops after a pass that saves less than this share of the cost. @default 0.01 */
  threshold?: number;
  /** Return the best order found by then. The result then depends on the machine. */
  timeLimitMs?: number;
  /** Called now and then while a proof runs. */
  onProgress?: (progress: Progress) => void;
}

export interface OrderResult {
  /** Series indices, from the baseline outwards. */
  order: number[];
  cost: number;
  /** The cost of the series in the order given. */
  inputCost: number;
  /** Whether it is proven that no order that obeys the rules is cheaper by more than 1 in 10⁹. */
  optimal: boolean;
  /** No order that obeys the rules costs less. Set by the exact solvers, and when `optimal`. */
  lowerBound?: number;
}

/** The state of a running proof. */
export interface Progress {
  /** The best order so far. */
  order: number[];
  cost: number;
  lowerBound: number;
  elapsedMs: number;
}
