import type { ChartSeries, ChartStack } from 'wiggle-core/charts';
import type { RiverModel, SeriesModel } from './models.ts';

/** A series of a stack, or a layer of a river. */
export interface Band extends ChartSeries {
  model: SeriesModel;
}

export interface Stack extends ChartStack {
  series: Band[];
  /** Where it grows on screen. */
  direction: 'up' | 'down' | 'left' | 'right';
  river?: RiverModel;
}

/** A stack that a new order would falsify. */
export interface Refusal {
  name: string;
  reason: string;
}

/** A stack whose `series` are in the order in which to draw them. */
export interface ArrangedStack extends Stack {
  baseline?: Float64Array;
}
