import { describeAdapter } from 'wiggle-conformance';
import { getWiggleOrder } from '../src/index.ts';
import { areas, clickLegend, createChart, hover, pictureOf, withOption } from './support/charts.ts';
import { libraries } from './support/libraries.ts';

// Chart.js picks the colours, by index.
const dataset = () => ({ backgroundColor: undefined, borderColor: undefined });

for (const { library, version } of libraries) {
  describeAdapter(`Chart.js ${version}`, {
    dropsInfinity: true,
    draw({ series, wiggleOrder }) {
      const options = { plugins: { legend: { labels: { boxWidth: 10 } } } };
      const config = withOption(areas(series, { dataset, options }), wiggleOrder);
      const chart = createChart(library, config);
      const change = (target, changes) => {
        Object.assign(target, changes);
        chart.update();
      };
      return {
        picture: () => pictureOf(chart),
        report: () => getWiggleOrder(chart),
        userObjects: () => [config.data, { ...config.options, wiggleOrder: undefined }],
        setSeries: (next) => change(chart, { data: areas(next, { dataset }).data }),
        setWiggleOrder: (next) => change(chart.options, { wiggleOrder: next }),
        setHidden: (name) => clickLegend(chart, name),
        zoom: (min, max) => change(chart.options.scales.x, { min, max }),
        hover: () => hover(chart),
        resize: () => chart.resize(640, 400),
        destroy: () => chart.destroy(),
      };
    },
  });
}
