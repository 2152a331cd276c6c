import type { Chart, ChartType, Plugin } from 'chart.js';
import type { StackReport, WiggleOrderOption } from 'wiggle-core/charts';
import { readOption } from './option.ts';
import { Restacker } from './restacker.ts';

declare module 'chart.js' {
  interface CoreChartOptions<TType extends ChartType> {
    /** Stacks the datasets in a calmer order. */
    wiggleOrder: WiggleOrderOption;
  }

  interface PluginOptionsByType<TType extends ChartType> {
    /** A chart's `options.wiggleOrder` in another place. That one wins if both are set. */
    wiggleOrder: WiggleOrderOption;
  }
}

const restackers = new WeakMap<object, Restacker>();

const useStacked = (chart: Chart): void => restackers.get(chart)?.use('stacked');
const useListed = (chart: Chart): void => restackers.get(chart)?.use('listed');

/** The plugin. Register it, then set `options.wiggleOrder` on a stacked chart. */
export const WiggleOrder: Plugin = {
  id: 'wiggleOrder',

  beforeElementsUpdate: (chart) => restackers.get(chart)?.reset(),

  // The first hook that sees freshly parsed values.
  beforeLayout(chart) {
    if (!restackers.has(chart) && readOption(chart) !== undefined) adopt(chart);
    restackers.get(chart)?.arrange();
  },

  // Chart.js has one list of datasets for all purposes. It holds the new order only while scales
  // measure, points move and the canvas is painted, so legend, tooltip and events never see it.
  beforeDataLimits: useStacked,
  afterDataLimits: useListed,
  beforeDatasetUpdate: useStacked,
  afterDatasetUpdate: useListed,
  beforeDraw: useStacked,

  afterDatasetsUpdate: (chart, { mode }) => restackers.get(chart)?.settleBars(mode),

  // Filler has resolved its targets by now, whichever plugin was registered first.
  afterUpdate: (chart) => restackers.get(chart)?.mendFills(),

  stop(chart) {
    restackers.get(chart)?.orderer.dispose();
    restackers.delete(chart);
  },
};

function adopt(chart: Chart): void {
  restackers.set(chart, new Restacker(chart));
  // Hooks alone would not do: Filler may paint in its own `beforeDraw`, ahead of this plugin's,
  // and any plugin can cancel a draw halfway. The hook is for a resize within the draw.
  const { draw } = chart;
  chart.draw = (): void => {
    useStacked(chart);
    draw.call(chart);
    useListed(chart);
  };
}

/** Describes each stack that `wiggleOrder` arranged in the chart's last update. */
export function getWiggleOrder(chart: Pick<Chart, 'id' | 'canvas'>): StackReport[] {
  return restackers.get(chart)?.orderer.report() ?? [];
}
