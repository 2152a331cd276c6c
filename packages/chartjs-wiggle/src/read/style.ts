import type { ChartMeta } from 'chart.js';
import { getPoints, type Resolver, resolverOf } from '../internals.ts';

const COMMON = ['backgroundColor', 'borderColor', 'borderWidth'] as const;
const OF_LINES = [...COMMON, 'fill', 'showLine', 'spanGaps', 'stepped'] as const;
const OF_BARS = [...COMMON, 'base', 'borderRadius', 'borderSkipped'] as const;

/** The options of a line or of one bar, as Chart.js resolves them. */
export type Style = Partial<Record<(typeof OF_LINES | typeof OF_BARS)[number], unknown>>;

/** One style for a line, or for bars that are all alike. Otherwise one for each bar with a value. */
export function readStyles(meta: ChartMeta): Style[] {
  if (meta.type !== 'bar') return [tryTo(resolverOf(meta, 'line'), OF_LINES).options];
  const resolve = resolverOf(meta, 'bar');
  const first = tryTo(resolve, OF_BARS, 0);
  if (!first.isScripted) return [first.options];
  const axis = meta.vScale?.axis === 'x' ? 'x' : 'y';
  const styles = getPoints(meta).flatMap((point, index) =>
    point[axis] ? tryTo(resolve, OF_BARS, index).options : [],
  );
  return styles.length > 0 ? styles : [first.options];
}

/** A callback may count on a finished layout, and throw before it. Its option is then unknown. */
function tryTo(resolve: Resolver, names: readonly string[], index?: number): ReturnType<Resolver> {
  try {
    return resolve(names, index);
  } catch {
    const parts =
      names.length > 1 ? names.map((name) => tryTo(resolve, [name], index).options) : [];
    return { options: Object.assign({}, ...parts), isScripted: true };
  }
}
