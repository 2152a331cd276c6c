import * as echarts from 'echarts';
import { type Frame, type Library, SIZE } from './library.ts';

const optionFor = ({ x, series }: Frame): echarts.EChartsOption => ({
  xAxis: { type: 'category', data: x },
  series: series.map(({ name, values }) => ({
    name,
    data: values,
    type: 'line',
    stack: 'all',
    areaStyle: {},
    showSymbol: false,
  })),
});

export const library: Library = {
  async loadAdapter() {
    echarts.use((await import('echarts-wiggle')).WiggleOrder);
  },

  draw(frame, isOn) {
    const chart = echarts.init(document.createElement('div'), null, SIZE);
    chart.setOption({ ...optionFor(frame), yAxis: {}, animation: false, wiggleOrder: isOn });
    return {
      slide: (next) => chart.setOption(optionFor(next)),
      redraw: () => chart.setOption({}),
    };
  },
};
