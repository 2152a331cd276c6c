import { max } from 'd3-array';
import type { Table } from './types.ts';

const LETTER_WIDTH = 7;
const LABEL_GAP = 40;

/** Where each point lies on the time axis. */
export const positionsOf = ({ labels, x }: Pick<Table, 'labels' | 'x'>): number[] =>
  x ?? [...labels.keys()];

/** The points to label on an axis of some width. Only points get labels, so none is finer than the data. */
export function pickTicks(labels: string[], x: number[], width: number): number[] {
  const last = x.length - 1;
  const room = LETTER_WIDTH * (max(labels, ({ length }) => length) ?? 0) + LABEL_GAP;
  const gap = (room / width) * (x[last] - x[0]);
  const ticks = [0];
  for (let t = 1; x[last] - x[t] >= gap; t++) {
    if (x[t] - x[ticks[ticks.length - 1]] >= gap) ticks.push(t);
  }
  return [...ticks, last];
}

/** Writes dates that all fall on the first of a month as months, and Januaries as years. */
export function coarsen(labels: string[]): string[] {
  const areFirsts = labels.every((label) => /^\d{4}(-\d\d)?-01$/.test(label));
  return areFirsts ? coarsen(labels.map((label) => label.slice(0, -3))) : labels;
}
