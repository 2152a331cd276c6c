export type { StackReport } from 'wiggle-core/charts';
export type {} from './augment.ts';
export { compile } from './compile.ts';
export type { LiteOption as WiggleOrderOption } from './lite/option.ts';
export { getWiggleOrder } from './transform/views.ts';
export { registerWiggleStack } from './transform/wiggle-stack.ts';
