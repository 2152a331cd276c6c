import { COLOR_CHANNELS, isHorizontal, scaled, scaleOf } from './channels.ts';
import type { TracedMark } from './trace.ts';
import type { StackSpec } from './types.ts';

/** Makes the legend of `field` list its entries as `signal` stacks them, unless it has `values`. */
export function sortLegend(
  traced: TracedMark,
  stack: StackSpec,
  field: string,
  signal: string,
): void {
  for (const channel of COLOR_CHANNELS) {
    const scale = scaleOf(traced, [channel]);
    if (scaled(traced, [channel])?.field !== field) continue;
    if (scale?.type !== 'ordinal' && scale?.type !== 'point') continue;

    for (const legend of traced.groups.flatMap(({ legends = [] }) => legends)) {
      if (!COLOR_CHANNELS.some((key) => legend[key] === scale.name)) continue;
      const domain = `domain(${JSON.stringify(scale.name)})`;
      legend.values ??= {
        signal: `wiggleLegend(${signal}, ${domain}, ${!isHorizontal(traced, stack)})`,
      };
    }
  }
}
