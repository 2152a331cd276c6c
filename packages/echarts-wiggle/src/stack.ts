import type { Arrangement, ChartSeries, ChartStack } from 'wiggle-core/charts';
import type { RiverModel, SeriesModel } from './models.ts';

/** A series of a stack, or a layer of a river. */
export interface Band extends ChartSeries {
  model: SeriesModel;
  /** The point of the stack at which one of its items lies, or -1. */
  pointOf(item: number): number;
}

/** A stack of series, or a themeRiver. */
export interface SeriesStack extends ChartStack {
  series: Band[];
  /** The axis that it grows along, such as 'y'. */
  coordinate: string;
  /** Where it grows on screen. */
  direction: 'up' | 'down' | 'left' | 'right';
  river?: RiverModel;
  /** Whether ECharts draws it as written whatever it is told. `hold` then says why. */
  isRigid?: boolean;
}

/** A stack whose `series` are the visible ones, in the order in which to draw them. */
export interface ArrangedStack
  extends Pick<SeriesStack, 'name' | 'series' | 'x' | 'coordinate' | 'direction' | 'river'>,
    Pick<Arrangement, 'offset' | 'shape' | 'sortsLegend'> {
  /** Its series with the hidden ones in their places. */
  ranking: Band[];
  /** Its visible series as written. */
  written: Band[];
}

export function isMoved({ series, written }: ArrangedStack): boolean {
  return series.some((band, place) => band !== written[place]);
}
