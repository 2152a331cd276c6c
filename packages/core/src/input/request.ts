import type { OrderOptions, Pin, Series } from '../types.ts';
import { checkIndices, checkOptions } from './check.ts';
import { orderRules } from './options.ts';
import { readTable, type Table } from './table.ts';

/** Checked series and options. */
export interface Request {
  table: Table;
  options: OrderOptions;
  pin: Required<Pin>;
}

/** `breaks` are the points at which a further panel starts; see `ChartStack`. */
export function readRequest(series: Series, options: OrderOptions, breaks?: number[]): Request {
  checkOptions(options, orderRules);
  const table = readTable(series, options.x, breaks);
  const pin = { bottom: [...(options.pin?.bottom ?? [])], top: [...(options.pin?.top ?? [])] };
  checkIndices('pin', [...pin.bottom, ...pin.top], series.length);
  checkIndices('previous', options.previous ?? [], series.length);
  if (options.offset === 'wiggle' && table.min < 0) {
    const isNegative = (value: number | null | undefined): boolean => Number(value) < 0;
    const s = series.findIndex((values) => Array.from(values).some(isNegative));
    const t = Array.from(series[s]).findIndex(isNegative);
    throw new RangeError(
      `series ${s} has ${series[s][t]} at position ${t}, but offset "wiggle" takes no negative values`,
    );
  }
  return { table, options, pin };
}
