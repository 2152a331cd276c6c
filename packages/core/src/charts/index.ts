export { type Aligned, align, type Points } from './align.ts';
export { lowestFirst, mergeOrders, sortWithin } from './lists.ts';
export { createOrderer } from './orderer.ts';
export type * from './types.ts';
