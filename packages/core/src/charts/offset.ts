import type { Offset } from '../types.ts';
import type { ChartStack, WiggleOrderSettings } from './types.ts';
import { sizeOf } from './values.ts';

/** The offset that the settings ask for or, with a warning if that would be false, the stack's own. */
export function offsetToDraw(
  stack: ChartStack,
  { offset = stack.offset, safeguards = true }: WiggleOrderSettings,
  hasNegatives: boolean,
  warn: (message: string) => void,
): Offset {
  if (offset === stack.offset) return offset;
  const reason =
    offset === 'wiggle' && hasNegatives
      ? 'it has negative values'
      : (findLimit(stack, offset) ?? (safeguards ? findSpacer(stack) : undefined));
  if (!reason) return offset;
  const shape = offset === 'wiggle' ? 'wiggle baseline' : `offset "${offset}"`;
  warn(`stack "${stack.name}" gets no ${shape}: ${reason}`);
  return stack.offset;
}

function findLimit({ cannotDraw, axis }: ChartStack, offset: Offset): string | undefined {
  return cannotDraw?.[offset] ?? (axis?.log ? 'its value axis is not linear' : undefined);
}

function findSpacer({ series }: ChartStack): string | undefined {
  const spacer = series.find(({ paint, values }) => paint === 'none' && sizeOf(values) > 0);
  return spacer && `the unpainted series "${spacer.name}" positions the others`;
}
