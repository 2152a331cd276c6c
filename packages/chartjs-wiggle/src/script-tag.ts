import { Chart } from 'chart.js';
import { registerExact } from 'wiggle-core/charts/exact';
import { registerMilp, setHighsUrl } from 'wiggle-core/charts/milp';
import { getWiggleOrder, WiggleOrder } from './index.ts';

Chart.register(WiggleOrder);
registerExact('chartjs-wiggle');
registerMilp('chartjs-wiggle');

Object.assign(globalThis, { chartjsWiggle: { getWiggleOrder, WiggleOrder, setHighsUrl } });
