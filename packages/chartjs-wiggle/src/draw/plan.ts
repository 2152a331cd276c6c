import type { ChartMeta, UpdateMode } from 'chart.js';
import type { Arrangement, Shape } from 'wiggle-core/charts';
import type { Group } from '../read/groups.ts';
import type { Band, DatasetStack } from '../read/stacks.ts';

/** How one stack is to be drawn in this update. */
export interface Plan {
  group: Group;
  /** From the baseline outwards. Hidden ones are there too, as they are painted while they fade. */
  bands: Band[];
  /** Whether the bands are in another order than as written. */
  isMoved: boolean;
  /** Whether the stack starts on another line than the axis. */
  isShifted: boolean;
  sortsLegend: boolean;
  shape?: Shape;
  /** The points' values on the index scale. */
  positions: Float64Array;
}

export type Mode = UpdateMode | ((context: { datasetIndex: number }) => UpdateMode) | undefined;

export function planOf({ group, series, positions }: DatasetStack, arrangement: Arrangement): Plan {
  const { ranking, offset, shape, sortsLegend } = arrangement;
  return {
    group,
    bands: ranking.map((s) => series[s]),
    isMoved: ranking.some((s, place) => s !== place),
    isShifted: offset === 'center' || offset === 'wiggle',
    sortsLegend,
    shape,
    positions,
  };
}

export function visibleBands({ bands }: Plan): Band[] {
  return bands.filter(({ hidden }) => !hidden);
}

/** The mode in which an update animates one dataset. */
export function modeOf(mode: Mode, { index }: ChartMeta): UpdateMode {
  return (typeof mode === 'function' ? mode({ datasetIndex: index }) : mode) ?? 'default';
}
