import { adapter } from '../tsup.shared.ts';

export default adapter({
  name: 'echarts-wiggle',
  globalName: 'echartsWiggle',
  standIns: { echarts: 'export const { use } = echarts' },
});
