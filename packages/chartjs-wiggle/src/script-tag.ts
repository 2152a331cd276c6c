import { Chart } from 'chart.js';
import { getWiggleOrder, WiggleOrder } from './index.ts';

Chart.register(WiggleOrder);

Object.assign(globalThis, { chartjsWiggle: { getWiggleOrder, WiggleOrder } });
