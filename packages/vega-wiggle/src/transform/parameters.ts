import type { ChartStack, SeriesFacts } from 'wiggle-core/charts';
import type { Accessor, StackParameters } from './dataflow.ts';
import type { Layout } from './layout.ts';

/** The order of a discrete axis: a list, ascending, or as the values come in the data. */
export type Domain = unknown[] | 'ascending' | 'input';

/** What a spec says about a stack, whatever its data. */
export interface Facts extends Pick<ChartStack, 'hold' | 'caution' | 'cannotDraw'> {
  /** Whether `hold` deserves a warning. */
  warns?: boolean;
  /** Whether the value scale is other than linear. */
  log?: boolean;
  /** For a line or area: how it is drawn at a null, and where it lacks a row, if not as a 0. */
  gaps?: { atNull?: SeriesFacts['gaps']; withoutRow?: SeriesFacts['gaps'] };
}

/** The parameters of `wigglestack`, once Vega has resolved them. */
export interface Parameters extends StackParameters {
  series: Accessor[];
  wiggleOrder?: unknown;
  name?: string;
  domain?: Domain;
  fixedBaseline?: boolean;
  follow?: Layout | null;
  /** For a follower whose rows lack a series field: fields that they share with the leader's. */
  link?: Accessor[];
  /** The layout of another view, whose order this stack takes for its own values and shape. */
  share?: Layout | null;
  facts?: Facts;
  color?: Accessor;
  visible?: Accessor;
  /** Differs for a series that is singled out for round corners or a label. */
  trim?: Accessor;
  /** Series that agree in one of these fields have a label in common. */
  together?: Accessor[];
  /** The fixed ends of the value axis. */
  limits?: unknown[];
}

/** What `wigglestack` takes beyond the parameters of `stack`. */
export const OWN_PARAMETERS: object[] = [
  { name: 'series', type: 'field', array: true, required: true },
  ...['link', 'together'].map((name) => ({ name, type: 'field', array: true })),
  ...['color', 'visible', 'trim'].map((name) => ({ name, type: 'field' })),
  { name: 'limits', array: true },
  ...['wiggleOrder', 'name', 'domain', 'fixedBaseline', 'follow', 'share', 'facts'].map((name) => ({
    name,
  })),
];
