import { LineChart } from 'echarts/charts';
import { GridComponent, LegendComponent, TooltipComponent } from 'echarts/components';
import { type EChartsCoreOption, init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { getWiggleOrder, WiggleOrder } from 'echarts-wiggle';
import 'echarts-wiggle/exact';
import 'echarts-wiggle/milp';
import { optionOf } from '../snippet.ts';
import type { Drawing, Plan } from '../types.ts';

use([LineChart, GridComponent, LegendComponent, TooltipComponent, CanvasRenderer]);
use(WiggleOrder);

/** ECharts caches the widths of texts in a plain object, and this one would alter its prototype. */
const formatter = (text: string): string => (text === '__proto__' ? `${text} ` : text);

export function draw(element: HTMLElement, plan: Plan): Drawing {
  const chart = init(element, plan.file.theme);
  chart.setOption({
    wiggleOrder: optionOf(plan),
    legend: { type: 'scroll', formatter },
    tooltip: { trigger: 'axis' },
    ...areas(plan),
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

function areas({ file: { x, labels, ticks, series }, settings }: Plan): EChartsCoreOption {
  const labelAt = (value: number): string => formatter(labels[x.indexOf(value)]);
  return {
    xAxis: {
      min: x[0],
      max: x.at(-1),
      splitLine: { show: false },
      axisLabel: { customValues: ticks, formatter: labelAt },
      axisPointer: { label: { formatter: ({ value }: { value: number }) => labelAt(value) } },
    },
    yAxis: { show: settings.shape !== 'stream' },
    series: series.map(({ name, color, values }) => ({
      type: 'line',
      stack: 'all',
      areaStyle: {},
      name,
      color,
      data: values.map((y, t) => [x[t], y]),
    })),
  };
}
