import { getWiggleOrder, type WiggleOrderOption } from 'chartjs-wiggle';
import type { Shape } from '../../state/link.ts';
import type { ChartFile, Report } from '../types.ts';
import { createChart } from './create.ts';

export interface Feed {
  /** Replaces the chart's data by the points from `start` up to `end`. */
  show(start: number, end: number): Report | undefined;
  destroy(): void;
}

/** A chart that receives its data bit by bit, as a dashboard's would. */
export function createFeed(
  element: HTMLElement,
  file: ChartFile,
  shape: Shape,
  option: WiggleOrderOption,
): Feed {
  const series = file.series.map((one) => ({ ...one, values: [] }));
  const chart = createChart(element, { ...file, series }, shape, option);
  return {
    show(start, end) {
      chart.data.labels = file.x.slice(start, end);
      for (const [s, dataset] of chart.data.datasets.entries()) {
        dataset.data = file.series[s].values.slice(start, end);
      }
      chart.update();
      return getWiggleOrder(chart)[0];
    },
    destroy: () => chart.destroy(),
  };
}
