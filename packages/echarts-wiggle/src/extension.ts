import type {} from 'echarts';
import type {} from 'echarts/core';
import type { WiggleOrderOption } from 'wiggle-core/charts';
import { type OrderedChart, REDRAW_ACTION, withChart } from './chart.ts';
import { hasStackOrder, STACKING_PRIORITY } from './internals.ts';
import type { Api, GlobalModel, Hook, Registers } from './models.ts';

// `EChartsOption` extends this interface, of which the two entry points may each have their own.
declare module 'echarts' {
  interface EChartsCoreOption {
    /** Stacks the series in a calmer order. Needs `echarts.use(WiggleOrder)`. */
    wiggleOrder?: WiggleOrderOption;
  }
}

declare module 'echarts/core' {
  interface EChartsCoreOption {
    /** Stacks the series in a calmer order. Needs `echarts.use(WiggleOrder)`. */
    wiggleOrder?: WiggleOrderOption;
  }
}

/** The extension that adds the `wiggleOrder` option. Pass it to `echarts.use` before `init`. */
export const WiggleOrder: { install(registers: object): void } = { install };

function install(registers: Registers): void {
  registers.registerProcessor(STACKING_PRIORITY - 1, {
    overallReset: hook((chart, model) => chart.beforeStacking(model, hasStackOrder(registers))),
  });
  registers.registerProcessor(STACKING_PRIORITY + 1, {
    overallReset: hook((chart) => chart.afterStacking()),
  });
  registers.registerLayout(registers.PRIORITY.VISUAL.LAYOUT + 10, {
    overallReset: hook((chart, model) => chart.afterLayout(model)),
  });
  registers.registerUpdateLifecycle(
    'series:transition',
    hook((chart, model, api) => chart.afterRender(model, api)),
  );
  registers.registerAction(REDRAW_ACTION, () => {});
}

function hook(step: (chart: OrderedChart, model: GlobalModel, api: Api) => void): Hook {
  return (model, api) => withChart(model, api, (chart) => step(chart, model, api));
}
