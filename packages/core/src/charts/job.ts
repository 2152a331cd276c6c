import type { Job } from '../workers/protocol.ts';
import type { ChartStack, WiggleOrderSettings } from './types.ts';

/** The indices of the series with these names, in the names' order. */
export function indicesOf({ series }: ChartStack, names: readonly string[] = []): number[] {
  const byName = new Map<string, number[]>(names.map((name) => [name, []]));
  for (const [index, { name }] of series.entries()) byName.get(name)?.push(index);
  return [...byName.values()].flat();
}

/** Turns a chart's stack and settings into series and options for core. */
export function jobFor(
  stack: ChartStack,
  settings: WiggleOrderSettings,
  warn: (message: string) => void,
): Job {
  const { method, order, previous, legend, pin, offset = stack.offset, ...shared } = settings;
  const series = stack.series.map(({ values }) => values);
  let drawnOffset = offset;
  if (offset === 'wiggle') {
    const isNegative = series.some((values) => values.some((value) => value < 0));
    if (isNegative || !stack.takesBaseline) {
      const reason = isNegative ? 'it has negative values' : 'this kind of chart cannot draw one';
      warn(`stack "${stack.name}" gets no wiggle baseline: ${reason}`);
      drawnOffset = stack.offset;
    }
  }
  return {
    series,
    breaks: stack.breaks,
    options: {
      ...shared,
      method: method === 'exact' || method === 'milp' ? 'auto' : method,
      offset: drawnOffset,
      x: stack.x,
      pin: { bottom: indicesOf(stack, pin?.bottom), top: indicesOf(stack, pin?.top) },
    },
  };
}
