import type { OrderOptions } from 'wiggle-core';

export interface Problem {
  values: number[][];
  /** With no method. */
  options: OrderOptions;
}

/** One method's answer. */
export interface Entry {
  name: string;
  order: number[];
  cost: number;
  ms?: number;
  /** A cost that no order with the same pins is below. */
  bound?: number;
  ignoresPins?: boolean;
}
