export type { StackReport, WiggleOrderOption } from 'wiggle-core/charts';
export { getWiggleOrder } from './chart.ts';
export { WiggleOrder } from './extension.ts';
