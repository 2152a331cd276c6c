import { sortRiverTooltip, tooltipSeries } from '../internals.ts';
import type { GlobalModel } from '../models.ts';
import { sortWithin } from '../sort-within.ts';
import type { ArrangedStack } from '../stack.ts';

/**
 * Makes the legends read like `stack`. `names` are its series from the baseline outwards, hidden
 * ones too. ECharts lists the entries afresh on `setOption`, so there is nothing to undo.
 */
export function sortLegends(model: GlobalModel, stack: ArrangedStack, names: string[]): void {
  for (const legend of model.findComponents({ mainType: 'legend' })) {
    const order = asRead(names, stack, legend.get('orient') === 'vertical');
    sortWithin(legend.getData(), order, (entry) => String(entry.get('name')));
  }
}

/** Makes the axis tooltip read like `stack`, unless the user has given it an order. */
export function sortTooltip(model: GlobalModel, stack: ArrangedStack): void {
  const tooltip = model.getComponent('tooltip');
  if (!tooltip || tooltip.get('order')) return;
  const { river } = stack;
  const bands = asRead(stack.series, stack, true);
  if (river) {
    const names = bands.map(({ name }) => name);
    sortRiverTooltip(river, (items) => sortWithin(items, names, (i) => river.getData().getName(i)));
  } else {
    const models = bands.map((band) => band.model);
    for (const list of tooltipSeries(model)) sortWithin(list, models);
  }
}

/** A list starts at the baseline, unless it would then run against the stack on screen. */
function asRead<T>(outwards: T[], { direction }: ArrangedStack, isVertical: boolean): T[] {
  return direction === (isVertical ? 'up' : 'left') ? [...outwards].reverse() : outwards;
}
