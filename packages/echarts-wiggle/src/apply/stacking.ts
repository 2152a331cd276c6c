import { sortWithin } from 'wiggle-core/charts';
import { visitingOrder } from '../internals.ts';
import type { GlobalModel } from '../models.ts';
import type { ArrangedStack } from '../stack.ts';

/**
 * Has ECharts meet each stack's series in their new order, until the returned function is called.
 * Colours, legend and indices come from later stages, which see the series as written.
 */
export function presentInOrder(model: GlobalModel, stacks: ArrangedStack[]): () => void {
  const indices = visitingOrder(model);
  const written = [...indices];
  // The first series that ECharts meets could turn the whole stack over.
  const descending = stacks
    .map(({ series }) => series[0].model.option)
    .filter((option) => option.stackOrder === 'seriesDesc');

  for (const stack of stacks) sortWithin(indices, seriesIndices(stack));
  for (const option of descending) option.stackOrder = 'seriesAsc';
  return () => {
    sortWithin(visitingOrder(model), written);
    for (const option of descending) option.stackOrder = 'seriesDesc';
  };
}

function seriesIndices({ series }: ArrangedStack): number[] {
  return series.map(({ model }) => model.seriesIndex);
}
