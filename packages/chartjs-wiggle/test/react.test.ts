// @vitest-environment jsdom
import { createCanvas } from '@napi-rs/canvas';
import { act, createElement, createRef, StrictMode } from 'react';
import { Line } from 'react-chartjs-2';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { bestOrder, expectReordered, inOrder, sampleSeries } from 'wiggle-conformance';
import { getWiggleOrder } from '../src/index.ts';
import { areas, legendOf } from './support/charts.ts';
import './support/libraries.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

// jsdom has no canvas of its own.
HTMLCanvasElement.prototype.getContext = function () {
  const context = createCanvas(this.width, this.height).getContext('2d');
  return Object.defineProperty(context, 'canvas', { value: this });
};

const series = sampleSeries();
const best = bestOrder(series);

function mount(first, firstOptions) {
  const ref = createRef();
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const render = (next, own) => {
    const { data, options } = areas(next, {
      options: {
        scales: { y: { stacked: true, beginAtZero: true } },
        responsive: false,
        animation: false,
        ...own,
      },
    });
    const line = createElement(Line, { ref, data, options, width: 720, height: 360 });
    act(() => root.render(createElement(StrictMode, null, line)));
  };
  const unmount = () => act(() => root.unmount());
  onTestFinished(unmount);
  render(first, firstOptions);
  return { chart: ref.current, render, unmount };
}

function pictureOf({ chart }) {
  const heights = (i) => chart.getDatasetMeta(i).data.map(({ y }) => y);
  return {
    geometry: new Map(chart.data.datasets.map(({ label }, i) => [label, heights(i)])),
    identity: chart.data.datasets,
    legend: legendOf(chart),
  };
}

function expectOrder(view, current, order) {
  expectReordered({
    actual: pictureOf(view),
    reordered: pictureOf(mount(inOrder(current, order))),
    written: pictureOf(mount(current)),
  });
}

test('<Line> draws the best order', () => {
  expectOrder(mount(series, { wiggleOrder: true }), series, best);
});

test.each([
  [0.9, best],
  [0, bestOrder(sampleSeries(2))],
])('<Line> with new data and a new options object heeds minGain: %d', (minGain, order) => {
  const view = mount(series, { wiggleOrder: { minGain } });
  view.render(sampleSeries(2), { wiggleOrder: { minGain } });
  expectOrder(view, sampleSeries(2), order);
});

test('<Line> keeps an option that is dropped, and clears it with false', () => {
  const view = mount(series, { wiggleOrder: true });
  view.render(series, {});
  expectOrder(view, series, best);
  view.render(series, { wiggleOrder: false });
  expect(pictureOf(view)).toEqual(pictureOf(mount(series)));
});

test('<Line> frees its state when it unmounts', () => {
  const view = mount(series, { wiggleOrder: true });
  expect(getWiggleOrder(view.chart)).toHaveLength(1);
  view.unmount();
  expect(getWiggleOrder(view.chart)).toEqual([]);
});
