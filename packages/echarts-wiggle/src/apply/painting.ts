import { sortWithin } from 'wiggle-core/charts';
import type { Api, GlobalModel } from '../models.ts';
import type { ArrangedStack } from '../stack.ts';

/**
 * Paints each stack from its baseline outwards, which decides whose border or symbol shows where
 * two coincide. Of shapes with equal `z` and `z2`, those of the later root are painted last.
 */
export function paintInOrder(model: GlobalModel, api: Api, stacks: ArrangedStack[]): void {
  const all = model.getSeries();
  for (const { series } of stacks) {
    sortWithin(
      all,
      series.map((band) => band.model),
    );
  }
  const groups = all.map((series) => api.getViewOfSeriesModel(series).group);
  sortWithin(api.getZr().storage.getRoots(), groups);
}
