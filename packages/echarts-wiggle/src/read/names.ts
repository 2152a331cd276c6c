import type { SeriesModel } from '../models.ts';

/** ECharts calls an unnamed series "series", a null character and its index. */
export function nameOf(series: SeriesModel): string {
  return series.name.replace('\0', ' ');
}
