import type { Method, Offset, OrderOptions, Pin } from '../types.ts';

export type ChartMethod = Method | 'milp';

export interface WiggleOrderSettings
  extends Pick<
    OrderOptions,
    'objective' | 'weighted' | 'p' | 'offset' | 'minGain' | 'threshold' | 'timeLimitMs'
  > {
  /** @default 'auto' */
  method?: ChartMethod;
  /** A fixed order in place of a search. Series that it does not name follow in their own order. */
  order?: readonly string[];
  /** Names of series to hold at the bottom or the top. */
  pin?: Pin<string>;
  /** An order to start from, kept unless a new one saves `minGain`. */
  previous?: readonly string[];
  /**
   * `'stack'` makes legend and tooltip read like the bands: from the top, or from the left in a
   * horizontal chart.
   * @default 'input'
   */
  legend?: 'input' | 'stack';
}

/** Off, `'auto'`, a method, a fixed order of series names, or settings. */
export type WiggleOrderOption = boolean | ChartMethod | readonly string[] | WiggleOrderSettings;

/** How one stack of a chart is drawn, and what that saved. */
export interface StackReport {
  /** The stack's name in the chart. */
  stack: string;
  /** The visible series' names, from the baseline outwards. */
  order: string[];
  cost: number;
  /** The cost of the stack as written. */
  inputCost: number;
  optimal: boolean;
  lowerBound?: number;
}

/** A visible series, as an adapter reads it. */
export interface ChartSeries {
  /** What `pin`, fixed orders and reports call it. Need not be unique. */
  name: string;
  /** Identifies it from one update to the next, hidden in between or not. Unique in its stack. */
  key: string;
  /** One value per point of the stack, NaN for a gap. The orderer keeps this array: make a new one. */
  values: Float64Array;
}

/** A stack, as an adapter reads it. */
export interface ChartStack {
  /** Identifies it from one update to the next. Unique in its chart. */
  key: string;
  /** What reports and warnings call it. */
  name: string;
  /** As written, from the baseline outwards. */
  series: ChartSeries[];
  /** How the library draws the stack by itself. */
  offset: Exclude<Offset, 'wiggle'>;
  /** Whether the adapter can draw it on the baseline of `offset: 'wiggle'`. */
  takesBaseline: boolean;
  /** The points' positions, increasing within a panel. Evenly spaced if missing. */
  x?: Float64Array;
  /** For facets laid end to end under one order: the points at which a further panel starts. */
  breaks?: number[];
}

/** What an adapter applies to a stack. */
export interface Arrangement {
  /** Indices into the stack's `series`, from the baseline outwards. */
  order: number[];
  /** The lowest border, one value per point, if `offset: 'wiggle'` applies. */
  baseline?: Float64Array;
}

/** The part of an adapter that `createOrderer` calls. */
export interface Host {
  /** The adapter's package name, for warnings. */
  name: string;
  /** Updates the chart, which calls `arrange` again. Called when a proof finds a better order. */
  redraw(): void;
  /** The warnings logged so far, if several orderers serve one chart. */
  warnings?: Set<string>;
}

/** Orders the stacks of one chart, and remembers enough to keep them calm. Never throws. */
export interface Orderer {
  /**
   * Takes the user's `wiggleOrder` as it is, on every update. Returns undefined if it is off or
   * invalid (which warns): the chart is then to be drawn as written.
   */
  configure(option: unknown): WiggleOrderSettings | undefined;
  /**
   * Arranges all of the chart's stacks, solving only those whose data changed. A stack with bad
   * data warns and gets undefined. `names` lists all series of the chart, hidden and unstacked ones
   * too; a name in the option that has never been among them warns.
   */
  arrange(stacks: ChartStack[], names: Iterable<string>): (Arrangement | undefined)[];
  /** Describes the stacks of the last `arrange` that have a visible series. */
  report(): StackReport[];
  /** Logs a warning, unless this chart has logged it before. */
  warn(message: string): void;
  /** Warns that a stack, or else the whole chart, is drawn as written. */
  refuse(reason: string, stack?: string): void;
  /** Cancels proofs and forgets everything. */
  dispose(): void;
}
