import { importLines, optionLine } from '../snippet.ts';
import type { Library, Plan } from '../types.ts';
import { theme } from './theme.ts';

const AREAS = `xAxis: { data: labels, boundaryGap: false },
  yAxis: {},
  series: series.map(({ name, color, values }) => ({
    type: 'line', stack: 'all', areaStyle: {},
    name, color, data: values,
  })),`;

const RIVER = `singleAxis: {
    ...theme.singleAxis, type: 'category', data: labels,
  },
  color: layers.map(({ color }) => color),
  series: {
    type: 'themeRiver',
    data: layers.flatMap(({ name, values }) =>
      values.map((value, t) => [t, value, name])),
  },`;

function snippet(plan: Plan): string {
  const isRiver = plan.settings.shape === 'stream';
  return `import * as echarts from 'echarts';
import { WiggleOrder } from 'echarts-wiggle';
${importLines('echarts-wiggle', plan)}

echarts.use(WiggleOrder);

${isRiver ? 'const layers = series.toReversed(); // top first\n' : ''}const element = document.getElementById('chart');
echarts.init(element, theme).setOption({
  ${optionLine(plan, '  ')}
  legend: { type: 'scroll' },
  tooltip: { trigger: 'axis' },
  ${isRiver ? RIVER : AREAS}
});`;
}

export const echarts: Library = {
  name: 'ECharts',
  peers: 'echarts',
  adapter: 'echarts-wiggle',
  folder: 'echarts-wiggle',
  summary: 'Stacked lines, areas and bars, and themeRiver.',
  obstacles: { percent: 'ECharts has no 100% stack of its own.' },
  theme,
  snippet,
  load: () => import('./draw.ts'),
};
