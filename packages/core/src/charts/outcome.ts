import type { OrderOptions, OrderResult } from '../types.ts';
import { mergeOrders } from './lists.ts';
import { indicesOf } from './options.ts';
import type { Plan } from './plan.ts';
import { runsByColor } from './safeguards/colors.ts';
import { shapeOf } from './shape.ts';
import type { Arrangement, ChartSeries, StackReport } from './types.ts';
import type { VisiblePart } from './visible.ts';

/** An order for the visible series, with what it was found for. */
export interface Outcome {
  visible: VisiblePart;
  plan: Plan;
  options: OrderOptions;
  result: OrderResult;
}

/** The keys of the visible series, from the baseline outwards. */
export function keysOf({ visible, result }: Outcome): string[] {
  return result.order.map((s) => visible.series[s].key);
}

/** What to draw under `legend: 'auto'`. `remembered` holds the keys that have a place, in order. */
export function arrangementOf(outcome: Outcome, remembered: string[]): Arrangement {
  const { visible, plan, options, result } = outcome;
  const { stack, table, indices } = visible;
  const { offset = stack.offset } = options;
  const shape = offset === stack.offset ? undefined : shapeOf({ table, options }, result.order);

  // A series that has never been shown stays where it is written.
  const written = plan.stack.series.map(({ key }) => key);
  const placed = mergeOrders(remembered, keysOf(outcome), Infinity);
  const keys = mergeOrders(written, placed, Infinity);
  const rank = (series: ChartSeries[]): number[] => indicesOf(series, keys, 'key');
  const bands = (): ChartSeries[] => rank(plan.stack.series).map((s) => plan.stack.series[s]);
  return {
    order: result.order.map((s) => indices[s]),
    ranking: rank(stack.series),
    offset,
    shape,
    baseline: offset === 'wiggle' ? shape?.baseline : undefined,
    sortsLegend: plan.partsColors || runsByColor(bands()).some((runs) => runs.length > 1),
  };
}

export function reportOf({ visible, plan, result }: Outcome): StackReport {
  const bands = result.order.map((s) => visible.series[s]);
  return {
    stack: visible.stack.name,
    ...result,
    order: bands.map(({ name }) => name),
    held: bands.flatMap(({ key, name }) => {
      const reason = plan.held.get(key);
      return reason ? { name, reason } : [];
    }),
  };
}
