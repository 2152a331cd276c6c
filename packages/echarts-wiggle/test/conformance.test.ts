// @vitest-environment jsdom
import { afterEach } from 'vitest';
import { describeAdapter } from 'wiggle-conformance';
import { getWiggleOrder } from '../src/index.ts';
import { areas, cartesian, create, VERSIONS } from './support/charts.ts';
import { TOLERANCE } from './support/expect.ts';
import { picture, tooltipOf } from './support/picture.ts';

// With or without the extension, ECharts' text cache links Object.prototype into its list when it
// measures a series named __proto__, and jsdom trips over that.
afterEach(() => {
  delete Object.prototype.prev;
  delete Object.prototype.next;
});

function toOption(series) {
  return cartesian(areas(undefined, series), {
    xAxis: { type: 'category', data: series[0].values.map((_, t) => t) },
    dataZoom: { type: 'inside' },
  });
}

for (const { title, echarts } of VERSIONS) {
  describeAdapter(title, {
    tolerance: TOLERANCE,
    draw({ series, wiggleOrder }) {
      const option = toOption(series);
      const chart = create(echarts, { ...option, wiggleOrder });
      return {
        picture: () => picture(chart),
        report: () => getWiggleOrder(chart),
        userObjects: () => option,
        setSeries(next) {
          // A merge cannot take a series away.
          const isKept = series.every(({ name }, s) => name === next[s]?.name);
          chart.setOption(toOption(next), { replaceMerge: isKept ? [] : 'series' });
        },
        setWiggleOrder: (next) => chart.setOption({ wiggleOrder: next }),
        setHidden: (name, hidden) =>
          chart.dispatchAction({ type: hidden ? 'legendUnSelect' : 'legendSelect', name }),
        zoom: (startValue, endValue) =>
          chart.dispatchAction({ type: 'dataZoom', startValue, endValue }),
        hover: () => tooltipOf(chart),
        resize: () => chart.resize({ width: 500 }),
        destroy: () => chart.dispose(),
      };
    },
  });
}
