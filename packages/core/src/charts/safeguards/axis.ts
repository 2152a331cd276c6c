import { readTable } from '../../input/table.ts';
import type { Offset } from '../../types.ts';
import { indicesWhere } from '../lists.ts';
import { type Borders, bordersOf, shapeOf } from '../shape.ts';
import type { ChartStack } from '../types.ts';
import { hasNegative } from '../values.ts';
import { inPlace, type Safeguard } from './safeguard.ts';

/** A cut of this share of the axis is under a pixel, as when rounded percentages add up to 100.1. */
const UNSEEN_CUT = 0.002;

/** Holds what a fixed axis cuts off. The other series then stay within the axis in any order. */
export function guardAxis(stack: ChartStack, offset: Offset): Safeguard[] {
  const { axis = {}, series, x, breaks } = stack;
  const { min = -Infinity, max = Infinity } = axis;
  const isFixed = Number.isFinite(min) || Number.isFinite(max);
  if (!isFixed || (offset !== stack.offset && !axis.outlastsShape)) return [];

  const order = [...series.keys()];
  const rows = series.map(({ values }) => values);
  // The commonest limit of all cuts off nothing unless a value is negative.
  if (offset === 'zero' && min <= 0 && max === Infinity && !rows.some(hasNegative)) return [];
  const shape =
    offset === 'zero'
      ? undefined
      : shapeOf({ table: readTable(rows, x, breaks), options: { offset } }, order);
  const span = max - min < Infinity ? max - min : 0;
  const isCut = ({ start, end }: Borders): boolean => {
    const low = min - span * UNSEEN_CUT;
    const high = max + span * UNSEEN_CUT;
    for (let t = 0; t < start.length; t++) {
      if (start[t] === end[t]) continue;
      if (Math.min(start[t], end[t]) < low || Math.max(start[t], end[t]) > high) return true;
    }
    return false;
  };
  return indicesWhere(bordersOf(series, { order, shape }), isCut).map((s) =>
    inPlace(s, 'the value axis cuts it off'),
  );
}
