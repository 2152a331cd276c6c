import type { GlobalModel, SeriesModel } from '../models.ts';

/** ECharts calls an unnamed series "series", a null character and its index. */
export function nameOf(series: SeriesModel): string {
  return series.name.replace('\0', ' ');
}

/** The names of all series and river layers, hidden ones too. */
export function readNames(model: GlobalModel): Set<string> {
  const names = new Set<string>();
  for (const series of model.getSeries()) {
    if (series.subType === 'themeRiver') {
      const data = series.getRawData();
      for (let i = 0; i < data.count(); i++) names.add(data.getName(i));
    } else {
      names.add(nameOf(series));
    }
  }
  return names;
}
