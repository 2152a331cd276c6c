import { Chart } from 'chart.js';
import { WiggleOrder } from './index.ts';

export * from './index.ts';

Chart.register(WiggleOrder);
