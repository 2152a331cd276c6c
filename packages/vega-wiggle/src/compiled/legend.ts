import { axesOf, COLOR_CHANNELS, scaled, scaleOf } from './channels.ts';
import type { Plan } from './plan.ts';

/** Makes the legend of the series read in the order of the bands, unless it has `values`. */
export function sortLegend({ leader, series: [field], signal }: Plan): void {
  const legends = leader.groups.flatMap((group) => group.legends ?? []);
  for (const channel of COLOR_CHANNELS) {
    const scale = scaleOf(leader, [channel]);
    if (scaled(leader, [channel])?.field !== field) continue;
    if (scale?.type !== 'ordinal' && scale?.type !== 'point') continue;

    const order = `wiggleLegend(${signal}, domain(${JSON.stringify(scale.name)}), ${axesOf(leader).topFirst})`;
    for (const legend of legends) {
      if (COLOR_CHANNELS.some((key) => legend[key] === scale.name))
        legend.values ??= { signal: order };
    }
  }
}
