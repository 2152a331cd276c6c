import { checkOptions, describe, isList } from './input/check.ts';
import { orderRules } from './input/order-options.ts';
import { orderSeries } from './order-series.ts';
import type { OrderOptions, OrderResult, SeriesValues } from './types.ts';

export type PrefixSumOptions = Pick<OrderOptions, 'method' | 'threshold' | 'timeLimitMs'>;
export type PrefixSumResult = Pick<OrderResult, 'order' | 'cost' | 'optimal'>;

/** Orders numbers so that their absolute prefix sums add up to the least: Problem 3 of the paper. */
export function orderPrefixSums(
  numbers: SeriesValues,
  options: PrefixSumOptions = {},
): PrefixSumResult {
  const { method, threshold, timeLimitMs } = orderRules;
  checkOptions(options, { method, threshold, timeLimitMs });
  const values = readNumbers(numbers);

  const easyOrder = orderEasyCase(values);
  // Lemma 2.1: each number is the slope of a series of two points.
  const asSeries = (value: number): number[] => [Math.max(-value, 0), Math.max(value, 0)];
  const { order, optimal } = easyOrder
    ? { order: easyOrder, optimal: true }
    : orderSeries(values.map(asSeries), { ...options, weighted: false });

  let sum = 0;
  let cost = 0;
  for (const index of order) {
    sum += values[index];
    cost += Math.abs(sum);
  }
  return { order, cost, optimal };
}

function readNumbers(numbers: SeriesValues): number[] {
  if (!isList(numbers)) throw new TypeError(`numbers must be an array, not ${describe(numbers)}`);
  return Array.from(numbers, (value, position) => {
    if (Number.isFinite(value ?? 0) || Number.isNaN(value)) return value || 0;
    throw new TypeError(
      `numbers has ${describe(value)} at position ${position}, not a finite number`,
    );
  });
}

/** The cases that sorting solves. Zeros go first, where they cost nothing. */
function orderEasyCase(values: number[]): number[] | undefined {
  const bySize = [...values.keys()].sort((a, b) => Math.abs(values[a]) - Math.abs(values[b]));
  const positive = bySize.filter((index) => values[index] > 0);
  const negative = bySize.filter((index) => values[index] < 0);
  const [few, many] =
    positive.length < negative.length ? [positive, negative] : [negative, positive];
  if (few.length === 0) return bySize;

  // Algorithm 1 and its mirror image: one number cancels all others, which grow towards it.
  const total = many.reduce((sum, index) => sum + values[index], 0);
  const isBalanced = Math.abs(total + values[few[0]]) * values.length < Math.abs(total) * 1e-10;
  if (few.length > 1 || !isBalanced) return;
  const zeros = bySize.filter((index) => values[index] === 0);
  const before = many.filter((_, rank) => (many.length - rank) % 2 === 0);
  const after = many.filter((_, rank) => (many.length - rank) % 2 === 1).reverse();
  return [...zeros, ...before, ...few, ...after];
}
