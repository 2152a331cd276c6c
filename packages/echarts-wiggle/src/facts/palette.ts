import type { GlobalModel, SeriesModel } from '../models.ts';

/**
 * Each series' colour. ECharts deals its palette only after stacking, so this deals it first in the
 * same way: to every series that needs one, in their order. ECharts resets it before its own turn.
 */
export function dealColors(model: GlobalModel): Map<SeriesModel, unknown> {
  const all = model.getSeries();
  const reset = (): void => {
    for (const palette of [model, ...all]) palette.clearColorPalette();
  };
  reset();
  const colors = new Map(all.map((series) => [series, dealColor(series, all.length)]));
  reset();
  return colors;
}

function dealColor(series: SeriesModel, count: number): unknown {
  const style = series.visualStyleAccessPath ?? 'itemStyle';
  const [color, border] = ['color', 'borderColor'].map((key) => series.get([style, key], true));
  const own = style === 'itemStyle' && series.visualDrawType === 'stroke' ? border : color;
  const isSettled = own && typeof own !== 'function' && own !== 'auto';
  if (isSettled && color !== 'auto' && border !== 'auto') return own;
  const dealt = series.getColorFromPalette(series.name, null, count);
  return isSettled ? own : dealt;
}
