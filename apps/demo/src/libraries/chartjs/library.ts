import { importLines, optionLine } from '../snippet.ts';
import type { Library, Plan } from '../types.ts';
import { theme } from './theme.ts';

const snippet = (plan: Plan): string => `import Chart from 'chart.js/auto';
import { WiggleOrder } from 'chartjs-wiggle';
${importLines('chartjs-wiggle', plan)}

Chart.register(WiggleOrder);
Chart.defaults.set('', theme);

const datasets = series.map(({ name, color, values }, i) => ({
  label: name, data: values, backgroundColor: color,
  fill: i ? '-1' : 'origin',
}));
new Chart(document.querySelector('#chart canvas'), {
  type: 'line',
  data: { labels, datasets },
  options: {
    ${optionLine(plan, '    ')}
    scales: { y: { stacked: true, beginAtZero: true } },
  },
});`;

const NO_SHAPE = 'Chart.js has no 100% stack or streamgraph of its own.';

export const chartjs: Library = {
  name: 'Chart.js',
  peers: 'chart.js',
  adapter: 'chartjs-wiggle',
  folder: 'chartjs-wiggle',
  summary: 'Stacked lines, areas and bars, also in React.',
  obstacles: { percent: NO_SHAPE, stream: NO_SHAPE },
  theme,
  snippet,
  load: () => import('./draw.ts'),
};
