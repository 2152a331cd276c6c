import { type Arrangement, lowestFirst, mergeOrders, type Shape } from 'wiggle-core/charts';
import { toKey } from './keys.ts';
import type { Track } from './points.ts';
import type { RowSeries } from './series.ts';

/** At one point, a border that is piled up to `height` is drawn at `baseline + scale * height`. */
export interface Placement {
  baseline: number;
  scale: number;
}

/** How a stack is drawn. It is the transform's value, which other stacks can follow. */
export interface Layout extends Pick<Arrangement, 'offset' | 'sortsLegend'> {
  /** From the baseline outwards. */
  series: RowSeries[];
  /** Whether safeguards hold all series as written, and would hold any others. */
  isHeld: boolean;
  /** By the key of each point, if the offset is not the stack's own. */
  placements?: Map<unknown, Placement>;
  /** The keys of the first series field, up the value axis, with hidden ones in place. */
  entries: unknown[];
}

/** Core draws a 100% stack from 0 to 100, and Vega from 0 to 1. */
const PERCENT = 100;

/** What core has found for a stack's rows. */
export interface Solution {
  /** As written. */
  series: RowSeries[];
  track: Track;
  arrangement: Arrangement;
  /** Whether the chart as written has one order, and depends on all of it. */
  isTied: boolean;
}

export function createLayout(
  { series, track, arrangement, isTied }: Solution,
  previous?: Layout | null,
): Layout {
  const { order, offset, shape, sortsLegend } = arrangement;
  const ordered = order.map((s) => series[s]);
  const visible = lowestFirst(ordered).map(({ fields }) => toKey(fields[0]));
  return {
    series: ordered,
    offset,
    sortsLegend,
    isHeld: isTied && order.every((s, place) => s === place),
    placements: shape && placementsOf(shape, track, offset),
    entries: mergeOrders(previous?.entries ?? [], visible),
  };
}

/** Lifts a stream until it touches zero, as Vega does with a centred stack. */
function placementsOf(
  { baseline, scale, min }: Shape,
  { points, breaks }: Track,
  offset: Layout['offset'],
): Map<unknown, Placement> {
  const unit = offset === 'normalize' ? PERCENT : 1;
  const placements = new Map<unknown, Placement>();
  [0, ...breaks].forEach((start, panel) => {
    const end = breaks[panel] ?? points.length;
    // Each panel's wiggle baseline starts at a height of its own.
    const lowest = baseline.subarray(start, end).reduce((a, b) => Math.min(a, b), Infinity);
    const floor = offset === 'wiggle' ? lowest : offset === 'center' ? min : 0;
    for (let t = start; t < end; t++) {
      placements.set(points[t].key, { baseline: baseline[t] - floor, scale: scale[t] / unit });
    }
  });
  return placements;
}
