import { FactFinder } from '../facts/index.ts';
import type { GlobalModel, RiverModel, SeriesData } from '../models.ts';
import type { SeriesStack } from '../stack.ts';
import { nameOf } from './names.ts';
import { readRiver } from './river.ts';
import { readStacks } from './stacks.ts';

/** A chart's stacks and rivers in full, so that legend, zoom and sampling cannot sway an order. */
export interface Reading {
  stacks: SeriesStack[];
  /** The names of all series and river layers. */
  names: string[];
  /** What it was read from. ECharts makes every series' data anew whenever the option changes. */
  sources: { data: SeriesData; count: number }[];
}

/** To be called before the legend has hidden any series. */
export function readChart(
  model: GlobalModel,
  hasStackOrder: boolean,
  wantsShape: boolean,
): Reading {
  const all = model.getSeries();
  const facts = new FactFinder(model, wantsShape);
  const rivers = all
    .filter((series) => series.subType === 'themeRiver')
    .map((series) => readRiver(series as RiverModel, facts));
  return {
    stacks: [...readStacks(all, hasStackOrder, facts), ...rivers],
    names: [
      ...all.filter((series) => series.subType !== 'themeRiver').map(nameOf),
      ...rivers.flatMap(({ series }) => series.map(({ name }) => name)),
    ],
    sources: all
      .map((series) => series.getRawData())
      .map((data) => ({ data, count: data.count() })),
  };
}

/** Whether a reading still holds, as it does after a zoom, a resize or a click on the legend. */
export function isCurrent({ sources }: Reading, model: GlobalModel): boolean {
  const all = model.getSeries();
  return (
    all.length === sources.length &&
    sources.every(({ data, count }, s) => data === all[s].getRawData() && data.count() === count)
  );
}
