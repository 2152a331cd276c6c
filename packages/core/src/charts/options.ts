import type { Table } from '../input/table.ts';
import type { OrderOptions } from '../types.ts';
import type { ChartStack, WiggleOrderSettings } from './types.ts';

/** The indices of the series with these names or keys, in the names' order. */
export function indicesOf(
  { series }: ChartStack,
  names: readonly string[] = [],
  by: 'name' | 'key' = 'name',
): number[] {
  const byName = new Map<string, number[]>(names.map((name) => [`${name}`, []]));
  for (const [index, one] of series.entries()) byName.get(one[by])?.push(index);
  return [...byName.values()].flat();
}

/** Turns a chart's settings into core's options for one of its stacks. */
export function optionsFor(
  stack: ChartStack,
  { min }: Table,
  {
    method,
    order,
    previous,
    legend,
    safeguards,
    pin,
    offset = stack.offset,
    ...shared
  }: WiggleOrderSettings,
  warn: (message: string) => void,
): OrderOptions {
  const isRefused = offset === 'wiggle' && (min < 0 || stack.takesBaseline === false);
  if (isRefused) {
    const reason = min < 0 ? 'it has negative values' : 'the chart cannot draw one';
    warn(`stack "${stack.name}" gets no wiggle baseline: ${reason}`);
  }
  return {
    ...shared,
    // The time limit of a proof is for its worker. The page gets `auto` with its usual effort.
    ...(method === 'exact' || method === 'milp' ? { timeLimitMs: undefined } : { method }),
    offset: isRefused ? stack.offset : offset,
    x: stack.x,
    pin: { bottom: indicesOf(stack, pin?.bottom), top: indicesOf(stack, pin?.top) },
  };
}
