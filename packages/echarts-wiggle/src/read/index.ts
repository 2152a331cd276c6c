import type { GlobalModel, RiverModel } from '../models.ts';
import type { Refusal, Stack } from '../stack.ts';
import { readRiver } from './river.ts';
import { readStacks } from './series.ts';

/** Reads the visible stacks and rivers in full, so that zoom and sampling cannot sway an order. */
export function readChart(model: GlobalModel, hasStackOrder: boolean): (Stack | Refusal)[] {
  const visible = model.getSeries().filter((series) => !model.isSeriesFiltered(series));
  const legends = model.findComponents({ mainType: 'legend' });
  const rivers = visible
    .filter((series) => series.subType === 'themeRiver')
    .flatMap((series) => readRiver(series as RiverModel, legends) ?? []);
  return [...readStacks(visible, hasStackOrder), ...rivers];
}
