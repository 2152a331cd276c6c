export type { StackReport, WiggleOrderOption } from 'wiggle-core/charts';
export { WiggleOrder } from './extension.ts';
export { getWiggleOrder } from './registry.ts';
