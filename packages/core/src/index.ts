export { lowerBound } from './lower-bound.ts';
export {
  orderPrefixSums,
  type PrefixSumOptions,
  type PrefixSumResult,
} from './order-prefix-sums.ts';
export { orderRows, type RowsOptions, type RowsResult } from './order-rows.ts';
export { orderSeries } from './order-series.ts';
export type { RowFields } from './rows/long.ts';
export { stackBaseline } from './stack-baseline.ts';
export type {
  CostOptions,
  Keep,
  Method,
  Objective,
  Offset,
  OrderOptions,
  OrderResult,
  Pin,
  Progress,
  Series,
} from './types.ts';
export { wiggleCost } from './wiggle-cost.ts';
