import { pickTicks, positionsOf } from '../data/time.ts';
import type { ColoredDataset } from '../data/types.ts';
import type { ChartFile } from './types.ts';

/** About how many pixels a library's time axis has, on a phone or in half of a wider page. */
export const axisWidth = (narrow: boolean): number => (narrow ? 270 : 480);

export function chartFile(dataset: ColoredDataset, theme: object, width: number): ChartFile {
  const { labels, series } = dataset;
  const x = positionsOf(dataset);
  return { x, labels, ticks: pickTicks(labels, x, width).map((t) => x[t]), series, theme };
}
