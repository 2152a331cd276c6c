import { adapter } from '../tsup.shared.ts';

export default adapter({
  name: 'echarts-wiggle',
  standIns: { echarts: 'export const { use } = echarts' },
});
