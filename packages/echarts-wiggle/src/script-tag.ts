import { use } from 'echarts';
import { WiggleOrder } from './index.ts';

export * from './index.ts';

use(WiggleOrder);
