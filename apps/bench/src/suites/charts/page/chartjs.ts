import Chart from 'chart.js/auto';
import { type Library, SIZE } from './library.ts';

export const library: Library = {
  async loadAdapter() {
    Chart.register((await import('chartjs-wiggle')).WiggleOrder);
  },

  draw({ x, series }, isOn) {
    const chart = new Chart(Object.assign(document.createElement('canvas'), SIZE), {
      type: 'line',
      data: {
        labels: x,
        datasets: series.map(({ name, values }, s) => ({
          label: name,
          data: values,
          fill: s ? '-1' : 'origin',
          pointRadius: 0,
        })),
      },
      options: {
        wiggleOrder: isOn,
        animation: false,
        responsive: false,
        scales: { y: { stacked: true } },
      },
    });
    return {
      slide(next) {
        chart.data.labels = next.x;
        for (const [s, { values }] of next.series.entries()) chart.data.datasets[s].data = values;
        chart.update();
      },
      redraw: () => chart.update(),
    };
  },
};
