import { registerMilp } from 'wiggle-core/charts/milp';

export { setHighsUrl } from 'wiggle-core/charts/milp';

registerMilp('chartjs-wiggle');
