import {
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import { WiggleOrder, type WiggleOrderOption } from 'chartjs-wiggle';
import type { Shape } from '../../state/link.ts';
import type { ChartFile } from '../types.ts';

Chart.register(LinearScale, LineController, LineElement, PointElement, Filler, Legend, Tooltip);
Chart.register(WiggleOrder);

export function createChart(
  element: HTMLElement,
  { x, labels, ticks, series, theme }: ChartFile,
  shape: Shape,
  wiggleOrder: WiggleOrderOption,
): Chart<'line', number[], number> {
  const labelAt = (value: unknown): string => labels[x.indexOf(Number(value))];
  Chart.defaults.set('', { ...theme });
  const datasets = series.map(({ name, color, values }, i) => ({
    label: name,
    data: values,
    backgroundColor: color,
    fill: i ? '-1' : 'origin',
  }));
  return new Chart(element.appendChild(document.createElement('canvas')), {
    type: 'line',
    data: { labels: x, datasets },
    options: {
      wiggleOrder,
      scales: {
        x: {
          type: 'linear',
          bounds: 'data',
          grid: { display: false },
          ticks: { callback: labelAt },
          afterBuildTicks(axis) {
            const shown = ticks.filter((value) => value >= axis.min && value <= axis.max);
            axis.ticks = shown.map((value) => ({ value }));
          },
        },
        y: { stacked: true, ...(shape === 'stream' ? { display: false } : { beginAtZero: true }) },
      },
      plugins: { tooltip: { callbacks: { title: ([{ parsed }]) => labelAt(parsed.x) } } },
    },
  });
}
