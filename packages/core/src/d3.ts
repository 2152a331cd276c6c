import { checkOptions } from './input/check.ts';
import { orderRules } from './input/order-options.ts';
import { orderSeries } from './order-series.ts';
import { stackBaseline } from './stack-baseline.ts';
import type { CostOptions, OrderOptions } from './types.ts';

/**
 * What `d3.stack()` hands to its order and offset: per series, `[0, value]` for each point. Loose,
 * because @types/d3-shape declares a single series there.
 */
type Layers = ArrayLike<unknown>;
type Points = [number, number][];

export interface StackOrder {
  (series: Layers): number[];
  /** Returns an order that uses these options of `orderSeries`. */
  options(options: OrderOptions): StackOrder;
}

export interface StackOffset {
  (series: Layers, order: Iterable<number>): void;
  /** Returns an offset that uses this `p` and `weighted`. */
  options(options: CostOptions): StackOffset;
}

const valuesOf = (series: Layers): number[][] =>
  Array.from(series as Points[], (points) => points.map((point) => point[1]));

function createOrder(options: OrderOptions): StackOrder {
  checkOptions(options, orderRules);
  const order = (series: Layers): number[] => orderSeries(valuesOf(series), options).order;
  return Object.assign(order, { options: createOrder });
}

function createOffset(options: CostOptions): StackOffset {
  checkOptions(options, orderRules);
  const offset = (series: Layers, order: Iterable<number>): void => {
    const layers = [...order];
    const border = stackBaseline(valuesOf(series), layers, { ...options, offset: 'wiggle' });
    for (const layer of layers) {
      for (const [t, point] of (series[layer] as Points).entries()) {
        // As in d3's own offsets, a missing value stays NaN and takes no room.
        point[0] = border[t];
        point[1] += border[t];
        if (!Number.isNaN(point[1])) border[t] = point[1];
      }
    }
  };
  return Object.assign(offset, { options: createOffset });
}

/** For `d3.stack().order(…)`: the order with the least wiggle. */
export const stackOrderWiggle: StackOrder = /* @__PURE__ */ createOrder({});

/**
 * For `d3.stack().offset(…)`: the baseline with the least wiggle. It goes with
 * `stackOrderWiggle.options({ offset: 'wiggle' })`.
 */
export const stackOffsetMinWiggle: StackOffset = /* @__PURE__ */ createOffset({});
