export type { StackReport, WiggleOrderOption } from 'wiggle-core/charts';
export { getWiggleOrder, WiggleOrder } from './plugin.ts';
