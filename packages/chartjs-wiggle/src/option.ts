import type { Chart, ChartType } from 'chart.js';
import type { WiggleOrderOption } from 'wiggle-core/charts';

declare module 'chart.js' {
  interface CoreChartOptions<TType extends ChartType> {
    /** Stacks the datasets in a calmer order. */
    wiggleOrder: WiggleOrderOption;
  }

  interface PluginOptionsByType<TType extends ChartType> {
    /** The same as `options.wiggleOrder`, which comes first. */
    wiggleOrder: WiggleOrderOption;
  }
}

/** Reads the option as written: `chart.options` would proxy its objects and call its functions. */
export function readOption(chart: Chart): unknown {
  const { options } = chart.config;
  const { defaults } = chart.constructor as typeof Chart;
  // Not `defaults.plugins.wiggleOrder`: registering sets that to `{}`, which would mean "on".
  return options?.wiggleOrder ?? options?.plugins?.wiggleOrder ?? defaults.wiggleOrder;
}
