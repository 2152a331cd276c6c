import type { Chart } from 'chart.js';

/** Reads the option as written: `chart.options` would proxy its objects and call its functions. */
export function readOption(chart: Chart): unknown {
  const { options } = chart.config;
  const { defaults } = chart.constructor as typeof Chart;
  // Not `defaults.plugins.wiggleOrder`: registering sets that to `{}`, which would mean "on".
  return options?.wiggleOrder ?? options?.plugins?.wiggleOrder ?? defaults.wiggleOrder;
}
