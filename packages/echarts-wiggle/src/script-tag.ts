import { use } from 'echarts';
import { getWiggleOrder, WiggleOrder } from './index.ts';

use(WiggleOrder);

Object.assign(globalThis, { echartsWiggle: { getWiggleOrder, WiggleOrder } });
