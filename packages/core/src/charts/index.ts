export { type Aligned, align, type Points } from './align.ts';
export { colorKey, isClear } from './color.ts';
export { lowestFirst, mergeOrders, sortWithin } from './lists.ts';
export { createOrderer } from './orderer.ts';
export { readSettings } from './settings.ts';
export { type Borders, bordersOf } from './shape.ts';
export type * from './types.ts';
