import { adapter } from '../tsup.shared.ts';

export default adapter({
  name: 'chartjs-wiggle',
  standIns: { 'chart.js': 'module.exports = Chart' },
});
