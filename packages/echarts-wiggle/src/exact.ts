import { registerExact } from 'wiggle-core/charts/exact';

registerExact('echarts-wiggle');
