import { adapter } from '../tsup.shared.ts';

export default adapter({
  name: 'echarts-wiggle',
  standIns: { echarts: 'module.exports = echarts' },
});
