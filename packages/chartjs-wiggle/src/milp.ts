import { registerMilp } from 'wiggle-core/charts/milp';

registerMilp('chartjs-wiggle');
