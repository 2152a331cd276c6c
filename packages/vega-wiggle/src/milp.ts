import { registerMilp } from 'wiggle-core/charts/milp';

registerMilp('vega-wiggle');
