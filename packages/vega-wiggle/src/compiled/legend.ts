import { COLOR_CHANNELS, readsDownwards, scaled, scaleOf } from './channels.ts';
import type { Plan } from './plan.ts';

/** Makes the legend of the series read in the order of the bands, unless it has `values`. */
export function sortLegend({ leader, series: [field], signal }: Plan): void {
  for (const channel of COLOR_CHANNELS) {
    const scale = scaleOf(leader, [channel]);
    if (scaled(leader, [channel])?.field !== field) continue;
    if (scale?.type !== 'ordinal' && scale?.type !== 'point') continue;

    for (const legend of leader.groups.flatMap(({ legends = [] }) => legends)) {
      if (!COLOR_CHANNELS.some((key) => legend[key] === scale.name)) continue;
      const domain = `domain(${JSON.stringify(scale.name)})`;
      legend.values ??= {
        signal: `wiggleLegend(${signal}, ${domain}, ${readsDownwards(leader, leader.stack)})`,
      };
    }
  }
}
