import { LineChart, ThemeRiverChart } from 'echarts/charts';
import {
  GridComponent,
  LegendComponent,
  SingleAxisComponent,
  TooltipComponent,
} from 'echarts/components';
import { type EChartsCoreOption, init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { getWiggleOrder, WiggleOrder } from 'echarts-wiggle';
import 'echarts-wiggle/exact';
import 'echarts-wiggle/milp';
import { optionOf } from '../snippet.ts';
import type { ChartFile, Drawing, Plan } from '../types.ts';

use([
  LineChart,
  ThemeRiverChart,
  GridComponent,
  LegendComponent,
  SingleAxisComponent,
  TooltipComponent,
  CanvasRenderer,
]);
use(WiggleOrder);

/** ECharts caches the widths of texts in a plain object, and this one would alter its prototype. */
const formatter = (text: string): string => (text === '__proto__' ? `${text} ` : text);

export function draw(element: HTMLElement, plan: Plan): Drawing {
  const chart = init(element, plan.file.theme);
  chart.setOption({
    wiggleOrder: optionOf(plan),
    legend: { type: 'scroll', formatter },
    tooltip: { trigger: 'axis' },
    ...(plan.settings.shape === 'stream' ? river(plan.file) : areas(plan.file)),
  });
  const observer = new ResizeObserver(() => {
    if (element.clientWidth !== chart.getWidth()) chart.resize();
  });
  observer.observe(element);
  return {
    report: () => getWiggleOrder(chart)[0],
    destroy() {
      observer.disconnect();
      chart.dispose();
    },
  };
}

const areas = ({ labels, series }: ChartFile): EChartsCoreOption => ({
  xAxis: { data: labels, boundaryGap: false, axisLabel: { formatter } },
  yAxis: {},
  series: series.map(({ name, color, values }) => ({
    type: 'line',
    stack: 'all',
    areaStyle: {},
    name,
    color,
    data: values,
  })),
});

function river({ labels, series, theme }: ChartFile): EChartsCoreOption {
  // A themeRiver draws its first layer at the top.
  const layers = series.toReversed();
  // ECharts does not look this axis up in the theme.
  const axis = (theme as { singleAxis: { axisLabel: object } }).singleAxis;
  return {
    singleAxis: {
      ...axis,
      type: 'category',
      data: labels,
      axisLabel: { ...axis.axisLabel, formatter },
    },
    color: layers.map(({ color }) => color),
    series: {
      type: 'themeRiver',
      data: layers.flatMap(({ name, values }) => values.map((value, t) => [t, value, name])),
    },
  };
}
