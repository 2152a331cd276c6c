import { createCanvas } from '@napi-rs/canvas';
import { Chart, type ChartItem, registerables } from 'chart.js';
import { WiggleOrder as ChartJsWiggle } from 'chartjs-wiggle';
import * as echarts from 'echarts';
import { WiggleOrder as EChartsWiggle } from 'echarts-wiggle';
import { changeset, parse, View } from 'vega';
import { compile } from 'vega-wiggle';

/** Draws a stacked area chart on a canvas. Its `redraw` draws the same data again. */
export type Library = (
  series: number[][],
  wiggleOrder: 'upwardsOpt' | false,
) => Promise<{ redraw(): unknown; destroy(): void }>;

const [width, height] = [800, 400];
const newCanvas = (): HTMLCanvasElement =>
  createCanvas(width, height) as unknown as HTMLCanvasElement;

Chart.register(...registerables, ChartJsWiggle);
echarts.use(EChartsWiggle);
echarts.setPlatformAPI({ createCanvas: newCanvas });

export const LIBRARIES: Record<string, Library> = {
  async ECharts(series, wiggleOrder) {
    const chart = echarts.init(newCanvas(), null, { width, height });
    const option = {
      wiggleOrder,
      animation: false,
      xAxis: { type: 'category', data: [...series[0].keys()] },
      yAxis: {},
      series: series.map((data, s) => ({
        name: `${s}`,
        type: 'line',
        stack: 'all',
        areaStyle: {},
        showSymbol: false,
        data,
      })),
    };
    chart.setOption(option);
    return { redraw: () => chart.setOption({}), destroy: () => chart.dispose() };
  },

  async 'Chart.js'(series, wiggleOrder) {
    const chart = new Chart(newCanvas() as ChartItem, {
      type: 'line',
      data: {
        labels: [...series[0].keys()],
        datasets: series.map((data, s) => ({
          label: `${s}`,
          data: [...data],
          fill: s ? '-1' : 'origin',
          pointRadius: 0,
        })),
      },
      options: {
        wiggleOrder,
        animation: false,
        responsive: false,
        scales: { y: { stacked: true } },
      },
    });
    return { redraw: () => chart.update(), destroy: () => chart.destroy() };
  },

  async 'Vega-Lite'(series, wiggleOrder) {
    const rows = (): object[] =>
      series.flatMap((values, s) => values.map((y, x) => ({ s: -s, x, y })));
    const { spec } = compile({
      width,
      height,
      data: { name: 'rows', values: rows() },
      mark: { type: 'area', wiggleOrder },
      encoding: {
        x: { field: 'x', type: 'quantitative' },
        y: { field: 'y', type: 'quantitative' },
        color: { field: 's' },
      },
    });
    const view = new View(parse(spec), { renderer: 'none' });
    const externalContext = newCanvas().getContext('2d');
    const paint = (): Promise<unknown> => view.toCanvas(1, { externalContext });
    await paint();
    return {
      redraw: () => {
        view.change(
          'rows',
          changeset()
            .remove(() => true)
            .insert(rows()),
        );
        return paint();
      },
      destroy: () => view.finalize(),
    };
  },
};
