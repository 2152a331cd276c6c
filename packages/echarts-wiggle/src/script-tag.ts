import { use } from 'echarts';
import { registerExact } from 'wiggle-core/charts/exact';
import { registerMilp, setHighsUrl } from 'wiggle-core/charts/milp';
import { getWiggleOrder, WiggleOrder } from './index.ts';

use(WiggleOrder);
registerExact('echarts-wiggle');
registerMilp('echarts-wiggle');

Object.assign(globalThis, { echartsWiggle: { getWiggleOrder, WiggleOrder, setHighsUrl } });
