import type { ChartMeta } from 'chart.js';
import { getPoints, setColumnEnd } from '../internals.ts';
import type { Band } from '../read/stacks.ts';
import { type Mode, modeOf, type Plan, visibleBands } from './plan.ts';

/** Hands the rounded corners to the bars that are now at the ends of their columns. */
export function moveCorners(plan: Plan): void {
  const { axis } = plan.group.valueScale;
  const bars = barsOf(plan);
  // With `borderSkipped: 'middle'`, Chart.js takes dataset 0 for an end that no bar points to.
  const roundsFoot = bars.some(
    ({ meta, styles }) => meta.index === 0 && styles[0].borderSkipped === 'middle',
  );
  if (roundsFoot) {
    for (const point of getPoints(bars[0].meta)) {
      for (const side of [1, -1]) setColumnEnd(point, axis, side, bars[0].meta.index);
    }
  }
  for (const { meta } of bars) {
    for (const point of getPoints(meta)) {
      const value = point[axis] as number;
      if (value) setColumnEnd(point, axis, value, meta.index);
    }
  }
}

/**
 * Places bars again, lowest first, if `minBarLength` may have stretched some. Chart.js places them
 * by index, so a bar does not know of the stretch of one beneath it that comes later.
 */
export function liftOnStretchedBars(plan: Plan, mode: Mode): void {
  const metas = barsOf(plan).map(({ meta }) => meta);
  if (!metas.some(mayStretch)) return;
  for (const meta of metas) meta.controller.update(modeOf(mode, meta));
}

function barsOf(plan: Plan): Band[] {
  return plan.isMoved ? visibleBands(plan).filter(({ meta }) => meta.type === 'bar') : [];
}

function mayStretch({ controller }: ChartMeta): boolean {
  return Boolean((controller as { options?: { minBarLength?: number } }).options?.minBarLength);
}
