import type { SeriesModel } from '../models.ts';
import { nameOf } from './names.ts';

const CLEAR = /^(transparent|none|rgba\(.*,\s*0\))$/;

/** Says why `series` must keep its place, if it must. `rows` are the values of its whole stack. */
export function findObstacle(series: SeriesModel, rows: Float64Array[]): string | undefined {
  if (series.subType === 'bar' && series.coordinateSystem?.type === 'polar') {
    return 'ECharts always stacks polar bars as written';
  }
  if (isSpacer(series)) return `the invisible series "${nameOf(series)}" positions the others`;
  const strategy = series.get('stackStrategy') || 'samesign';
  if (!stacksBySign(strategy, rows)) {
    return `with gaps or these signs, stackStrategy '${strategy}' depends on the order`;
  }
  return undefined;
}

/** Waterfalls, Gantt charts and confidence bands float on a series that is not painted. */
function isSpacer(series: SeriesModel): boolean {
  const isClear = (style: string): boolean =>
    series.get([style, 'opacity']) === 0 || CLEAR.test(String(series.get([style, 'color'])));
  return series.subType === 'line'
    ? isClear(series.get('areaStyle') ? 'areaStyle' : 'lineStyle') && isClear('lineStyle')
    : isClear('itemStyle');
}

/** Whether `strategy` draws these values as the default does, which is what the cost measures. */
function stacksBySign(strategy: unknown, rows: Float64Array[]): boolean {
  if (strategy === 'samesign') return true;
  const has = (test: (value: number) => boolean): boolean => rows.some((row) => row.some(test));
  const positive = has((value) => value > 0);
  const negative = has((value) => value < 0);
  if (strategy === 'all') return !(positive && negative) && !has(Number.isNaN);
  return strategy === 'positive' ? !negative : !positive;
}
