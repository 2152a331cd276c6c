import type { Keep, Method, Offset, OrderOptions, Pin } from '../types.ts';

export type ChartMethod = Method | 'milp';

/** An order that needs no search. Size is the sum of absolute values; ties stay as written. */
export type SimpleOrder = 'written' | 'reverse' | 'largestFirst' | 'smallestFirst';

export interface WiggleOrderSettings
  extends Pick<
    OrderOptions,
    'objective' | 'weighted' | 'p' | 'offset' | 'minGain' | 'threshold' | 'timeLimitMs'
  > {
  /** @default 'auto' */
  method?: ChartMethod;
  /** A simple or fixed order in place of a search. Series that it does not name follow as written. */
  order?: SimpleOrder | readonly string[];
  /** Names of series to hold at the bottom or the top. */
  pin?: Pin<string>;
  /** Names of series to keep in place, in order, together or apart. */
  keep?: Keep<string>;
  /** An order to start from, kept unless a new one saves `minGain`. */
  previous?: readonly string[];
  /**
   * `'stack'` makes legend and tooltip read like the bands: from the top, or from the left in a
   * horizontal chart. `'auto'` does so only where one colour is used for bands that lie apart.
   * @default 'auto'
   */
  legend?: 'auto' | 'input' | 'stack';
  /** Whether to hold whatever the chart's meaning depends on. @default true */
  safeguards?: boolean;
}

/** Off, `'auto'`, a method, a simple order, a fixed order of series names, or settings. */
export type WiggleOrderOption =
  boolean | ChartMethod | SimpleOrder | readonly string[] | WiggleOrderSettings;

/** A series that a safeguard restrained. */
export interface Held {
  name: string;
  reason: string;
}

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
  /** The visible series that safeguards restrained. */
  held: Held[];
}

/** What a series looks like, as far as that may tie it to its place. All of it is optional. */
export interface SeriesFacts {
  /** Its resolved colour: CSS in any spelling, or a gradient or pattern. Missing if it has several. */
  color?: unknown;
  /** `'line'` has no fill, and `'none'` is not seen at all, at one point or more. @default 'fill' */
  paint?: 'fill' | 'line' | 'none';
  /** Such as `'bar'` or `'line'`. Series of different kinds keep their relative order. */
  kind?: string;
  /**
   * For a line or area: whether it breaks off at a NaN or is drawn across, while the series on top
   * of it count that as 0. Missing where a gap tears nothing, as with bars.
   */
  gaps?: 'break' | 'bridge';
  /**
   * Describes what may be meant for an end of the stack, such as round corners or a label beyond
   * the band. Where all series have the same, it holds none.
   */
  trim?: string;
  /** Whether a marker prints a figure that is computed from its stacked values. */
  marked?: boolean;
  /** Any other reason to keep it in place, worded like "another series fills to it". */
  hold?: string;
}

/** A series, as an adapter reads it. */
export interface ChartSeries extends SeriesFacts {
  /** What the option and reports call it. Need not be unique. */
  name: string;
  /** Identifies it from one update to the next, hidden in between or not. Unique in its stack. */
  key: string;
  /** The user's object for it, by which it is recognised when its key changes with its label. */
  source?: object;
  /** One value per point of the stack, NaN for a gap. The orderer keeps this array: never change it. */
  values: Float64Array;
  /** Switched off, as by the legend. It still has its values and facts, as far as they are known. */
  hidden?: boolean;
}

/** What the user has fixed of a value axis, in its own units: percent for a 100% stack. */
export interface ValueAxis {
  min?: number;
  max?: number;
  /** Whether it is logarithmic, or in another way not linear. */
  log?: boolean;
  /** Whether the limits also apply to another shape. Otherwise the adapter fits the axis to that. */
  outlastsShape?: boolean;
}

/** Series that depend on one another, as indices into the stack's `series`. */
export interface Tie {
  rule: 'inOrder' | 'together';
  series: number[];
  reason: string;
}

/** What ties the series of a whole stack to their places. All of it is optional. */
export interface StackFacts {
  axis?: ValueAxis;
  /**
   * Whether a line's 0 is drawn on top of the series before it even if they have the other sign:
   * `'upwards'` if that befalls only a negative line.
   */
  zerosCrossSigns?: boolean | 'upwards';
  ties?: Tie[];
  /** A reason to keep every series in place, in silence. */
  hold?: string;
  /** A warning to log once if a series moves, unless the order is fixed or safeguards are off. */
  caution?: string;
}

/** A stack, as an adapter reads it. */
export interface ChartStack extends StackFacts {
  /** Identifies it from one update to the next. Unique in its chart. */
  key: string;
  /** What reports and warnings call it. */
  name: string;
  /** As written, from the baseline outwards, hidden ones included. */
  series: ChartSeries[];
  /** How the library draws the stack by itself. */
  offset: Exclude<Offset, 'wiggle'>;
  /** The other offsets that the adapter cannot draw truthfully, each with the reason. */
  cannotDraw?: Partial<Record<Offset, string>>;
  /** The points' positions, increasing within a panel. Evenly spaced if missing. */
  x?: Float64Array;
  /** For facets laid end to end under one order: the points at which a further panel starts. */
  breaks?: number[];
}

/**
 * Takes a stack that is piled up from 0, negative values downwards, to another offset: at point `t`,
 * a border at `value` is drawn at `baseline[t] + scale[t] * value`.
 */
export interface Shape {
  baseline: Float64Array;
  /** 1, but for `'normalize'`: there 100 over the sum of absolute values, or 0 where that is 0. */
  scale: Float64Array;
  /** The lowest and highest border drawn. A 100% stack of positive values has 0 and 100. */
  min: number;
  max: number;
}

/** What an adapter applies to a stack. It stays the same object while nothing changes. */
export interface Arrangement {
  /** The visible series, as indices into the stack's `series`, from the baseline outwards. */
  order: number[];
  /** The same with the hidden series in their places. */
  ranking: number[];
  /** The offset to draw, for which the order was found. */
  offset: Offset;
  /** How to draw that offset, if it is not the stack's own. */
  shape?: Shape;
  /** The lowest border, one value per point, if the offset is `'wiggle'`. */
  baseline?: Float64Array;
  /** Whether legend and tooltip are to read like the bands. */
  sortsLegend: boolean;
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
