import {
  CategoryScale,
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
import type { ChartFile } from '../types.ts';

Chart.register(
  CategoryScale,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Filler,
  Legend,
  Tooltip,
);
Chart.register(WiggleOrder);

export function createChart(
  element: HTMLElement,
  { labels, series, theme }: ChartFile,
  wiggleOrder: WiggleOrderOption,
): Chart<'line', number[], string> {
  Chart.defaults.set('', { ...theme });
  const datasets = series.map(({ name, color, values }, i) => ({
    label: name,
    data: values,
    backgroundColor: color,
    fill: i ? '-1' : 'origin',
  }));
  return new Chart(element.appendChild(document.createElement('canvas')), {
    type: 'line',
    data: { labels, datasets },
    options: { wiggleOrder, scales: { y: { stacked: true, beginAtZero: true } } },
  });
}
