import type { Chart } from 'chart.js';

/** Reads the option as written: `chart.options` would proxy, merge and call its parts. */
export function readOption(chart: Chart): unknown {
  const { options, type } = chart.config as Chart['config'] & { type: 'line' };
  const { defaults, overrides } = chart.constructor as typeof Chart;
  const own = options?.wiggleOrder ?? options?.plugins?.wiggleOrder;
  const forPlugin =
    overrides[type]?.plugins?.wiggleOrder ?? unlessEmpty(defaults.plugins.wiggleOrder);
  // As with any plugin, `true` stands for its defaults.
  if (own === true) return forPlugin || true;
  return own ?? overrides[type]?.wiggleOrder ?? defaults.wiggleOrder ?? forPlugin;
}

/** Registering a plugin sets its defaults to `{}`, which as an option would mean "on". */
function unlessEmpty(option: unknown): unknown {
  return typeof option === 'object' && Object.keys(option ?? {}).length === 0 ? undefined : option;
}
