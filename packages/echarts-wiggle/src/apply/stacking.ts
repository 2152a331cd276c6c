import { sortWithin } from 'wiggle-core/charts';
import { visitingOrder } from '../internals.ts';
import type { GlobalModel } from '../models.ts';
import type { ArrangedStack } from '../stack.ts';
import type { Overrides } from './overrides.ts';

/**
 * Has ECharts meet each stack's series in their new order, until the overrides are undone.
 * Colours, legend and indices come from later stages, which see the series as written.
 */
export function presentInOrder(
  model: GlobalModel,
  stacks: ArrangedStack[],
  overrides: Overrides,
): void {
  const indices = visitingOrder(model);
  const written = [...indices];
  overrides.onUndo(() => sortWithin(indices, written));
  for (const { series } of stacks) {
    sortWithin(
      indices,
      series.map((band) => band.model.seriesIndex),
    );
    // The first series that ECharts meets could turn the whole stack over.
    const first = series[0]?.model;
    if (first?.get('stackOrder')) overrides.set(first.option, { stackOrder: 'seriesAsc' });
  }
}
