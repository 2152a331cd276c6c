import { readOrder } from './input/order.ts';
import { readRequest } from './input/request.ts';
import { baselineOf } from './objectives/baseline.ts';
import type { CostOptions, Series } from './types.ts';

/**
 * The line on which the stack starts, one value per time point. With `offset: 'wiggle'` it is the
 * lowest border that gives this order the least wiggle.
 */
export function stackBaseline(
  series: Series,
  order: ArrayLike<number>,
  options: CostOptions = {},
): number[] {
  const request = readRequest(series, options);
  return Array.from(baselineOf(request, readOrder(order, series.length)));
}
