import { getWiggleOrder } from 'chartjs-wiggle';
import 'chartjs-wiggle/exact';
import 'chartjs-wiggle/milp';
import { optionOf } from '../snippet.ts';
import type { Drawing, Plan } from '../types.ts';
import { createChart } from './create.ts';

export function draw(element: HTMLElement, plan: Plan): Drawing {
  const chart = createChart(element, plan.file, plan.settings.shape, optionOf(plan));
  return { report: () => getWiggleOrder(chart)[0], destroy: () => chart.destroy() };
}
