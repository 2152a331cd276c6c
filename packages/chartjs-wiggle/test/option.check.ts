// Compiled by the type check, and never run.
import { Chart, type ChartOptions } from 'chart.js';
import { getWiggleOrder, type StackReport, WiggleOrder } from '../src/index.ts';

declare const canvas: HTMLCanvasElement;
const names: readonly string[] = ['B', 'A'];

Chart.register(WiggleOrder);
Chart.defaults.wiggleOrder = true;

export const reports: StackReport[] = getWiggleOrder(
  new Chart(canvas, {
    type: 'line',
    data: { datasets: [{ data: [{ x: 'May', y: 1 }] }] },
    options: { wiggleOrder: 'upwardsOpt' },
    plugins: [WiggleOrder],
  }),
);

export const accepted: ChartOptions<'bar'>[] = [
  { wiggleOrder: false },
  { wiggleOrder: names },
  { wiggleOrder: { objective: { wiggle: 1 }, pin: { top: ['Other'] }, legend: 'stack' } },
  { plugins: { wiggleOrder: 'exact' } },
];

export const rejected: ChartOptions<'line'>[] = [
  // @ts-expect-error a mistyped method
  { wiggleOrder: 'upwardOpt' },
  // @ts-expect-error a mistyped method in the settings
  { wiggleOrder: { method: 'upwardOpt' } },
  // @ts-expect-error a mistyped setting
  { wiggleOrder: { methd: 'auto' } },
  // @ts-expect-error a pin by index
  { wiggleOrder: { pin: { top: [0] } } },
  // @ts-expect-error a mistyped method under plugins
  { plugins: { wiggleOrder: 'upwardOpt' } },
];
