// What each library makes of a saved option or spec.
import { createCanvas } from '@napi-rs/canvas';
import { Chart, registerables } from 'chart.js';
import * as chartjsWiggle from 'chartjs-wiggle';
import * as echarts from 'echarts';
import * as echartsWiggle from 'echarts-wiggle';
import { parse, View } from 'vega';
import * as vegaWiggle from 'vega-wiggle';

echarts.use(echartsWiggle.WiggleOrder);
Chart.register(...registerables, chartjsWiggle.WiggleOrder);
vegaWiggle.registerWiggleStack();

const positionsOf = (table) => Object.values(table)[0].map((_, t) => t);

export const run = (spec) => new View(parse(spec), { renderer: 'none' }).runAsync();

export function vegaLiteSpec(table, wiggleOrder) {
  const values = Object.entries(table).flatMap(([item, counts], rank) =>
    counts.map((count, week) => ({ item, rank, week, count })),
  );
  return {
    data: { values },
    mark: { type: 'area', wiggleOrder },
    encoding: {
      x: { field: 'week', type: 'quantitative' },
      y: { field: 'count', type: 'quantitative' },
      color: { field: 'item' },
      order: { field: 'rank' },
    },
  };
}

/** By library, the report of an area chart of a table, which lists each series' values by name. */
export const reports = {
  echarts(table, wiggleOrder) {
    const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 300, height: 200 });
    const area = { type: 'line', stack: 'total', areaStyle: {} };
    chart.setOption({
      wiggleOrder,
      animation: false,
      xAxis: { type: 'category', data: positionsOf(table) },
      yAxis: {},
      series: Object.entries(table).map(([name, data]) => ({ ...area, name, data })),
    });
    const [report] = echartsWiggle.getWiggleOrder(chart);
    chart.dispose();
    return report;
  },

  chartjs(table, wiggleOrder) {
    const datasets = Object.entries(table).map(([label, data]) => ({ label, data, fill: 'stack' }));
    const chart = new Chart(createCanvas(300, 200), {
      type: 'line',
      data: { labels: positionsOf(table), datasets },
      options: {
        wiggleOrder,
        animation: false,
        responsive: false,
        scales: { y: { stacked: true } },
      },
    });
    const [report] = chartjsWiggle.getWiggleOrder(chart);
    chart.destroy();
    return report;
  },

  async vega(table, wiggleOrder) {
    const view = await run(vegaWiggle.compile(vegaLiteSpec(table, wiggleOrder)).spec);
    const [report] = vegaWiggle.getWiggleOrder(view);
    view.finalize();
    return report;
  },
};

/** A view's bands, each with its colour and its borders to a tenth of a pixel, and its legend. */
export function pictureOf(view) {
  const picture = { bands: [], legend: [] };
  const visit = ({ marktype, role, items }) => {
    if (marktype === 'area') {
      const borders = items.flatMap(({ y, y2 }) => [y, y2].map((at) => Math.round(at * 10) / 10));
      picture.bands.push(`${items[0].datum.item} ${items[0].fill} ${borders.join(' ')}`);
    }
    if (role === 'legend-label') picture.legend.push(items[0].text);
    for (const item of items) item.items?.forEach(visit);
  };
  visit(view.scenegraph().root);
  picture.bands.sort();
  return picture;
}
