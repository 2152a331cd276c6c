import type { ChartMeta, UpdateMode } from 'chart.js';
import { getPoints, markOutermost } from './internals.ts';
import type { Stack } from './read.ts';

export type Mode = UpdateMode | ((context: { datasetIndex: number }) => UpdateMode) | undefined;

/** Hands the rounded corners to the bars that are now outermost. */
export function moveCorners(stack: Stack): void {
  for (const meta of barsOf(stack)) {
    for (const point of getPoints(meta)) markOutermost(meta, point, stack.group.valueScale.axis);
  }
}

/**
 * Places bars again, lowest first, if `minBarLength` may have stretched some. Chart.js places them
 * by index, so a bar does not know of the stretch of one beneath it that comes later.
 */
export function settleStretchedBars(stack: Stack, mode: Mode): void {
  const bars = barsOf(stack);
  if (!bars.some(mayStretch)) return;
  for (const { controller, index } of bars) {
    const own = typeof mode === 'function' ? mode({ datasetIndex: index }) : mode;
    controller.update(own ?? 'default');
  }
}

function barsOf({ series }: Stack): ChartMeta[] {
  return series.map(({ meta }) => meta).filter(({ type }) => type === 'bar');
}

function mayStretch({ controller }: ChartMeta): boolean {
  return Boolean((controller as { options?: { minBarLength?: number } }).options?.minBarLength);
}
