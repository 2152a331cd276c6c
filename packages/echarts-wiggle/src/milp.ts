import { registerMilp } from 'wiggle-core/charts/milp';

registerMilp('echarts-wiggle');
