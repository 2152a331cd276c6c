import type { Model } from '../objectives/model.ts';
import type { Pin } from '../types.ts';
import type { Budget } from './budget.ts';

/** Differences below this share of the cost are rounding noise. */
export const NOISE = 1e-12;

/** An order of a stack's free layers, and what the whole stack then costs. */
export interface Candidate {
  order: number[];
  cost: number;
}

/** What it takes to visit a layer at all, and to call the kernel, in column pairs. */
const VISIT_WORK = 5;
const CALL_WORK = 15;

/**
 * A stack under construction, and all that a solver sees of the problem. Positions count the free
 * layers only: pinned ones lie beneath or above them and add a constant to the cost.
 */
export class Stack {
  /** The layers that are not pinned, in input order. */
  readonly layers: number[] = [];
  readonly pin: Required<Pin>;
  /** How many of them are stacked. */
  size = 0;
  /** The cost of the pinned layers and the outermost borders. */
  fixedCost = 0;
  /** The gain below which a move is not made. */
  #tolerance = 0;
  readonly #order: Int32Array;
  readonly #prices: Float64Array;
  readonly #visitWork: number;

  constructor(
    readonly model: Model,
    readonly budget: Budget,
    { bottom = [], top = [] }: Pin = {},
  ) {
    this.pin = { bottom, top };
    const { count, layout } = model;
    const pinned = new Set([...bottom, ...top]);
    for (let f = 0; f < count; f++) if (!pinned.has(f)) this.layers.push(f);
    this.#order = model.integers.subarray(layout.order);
    this.#prices = model.doubles.subarray(layout.prices);
    this.#visitWork = VISIT_WORK + layout.maskWords;
    this.#layPins();
  }

  /** The layer at a position. */
  at(position: number): number {
    return this.#order[position];
  }

  positionOf(layer: number): number {
    let position = 0;
    while (this.#order[position] !== layer) position++;
    return position;
  }

  order(): number[] {
    const order: number[] = [];
    for (let k = 0; k < this.size; k++) order.push(this.#order[k]);
    return order;
  }

  withPins(order: readonly number[]): number[] {
    return [...this.pin.bottom, ...order, ...this.pin.top];
  }

  /** Like `setOrder`, but leaves a streamgraph's baseline where it is. */
  setOrderOnBaseline(order: readonly number[]): void {
    const { doubles, layout } = this.model;
    doubles.copyWithin(layout.top, layout.ground, layout.top);
    this.size = 0;
    for (const layer of order) this.push(layer);
  }

  /** Stacks these layers in place of the present ones, a streamgraph on its best baseline. */
  setOrder(order: readonly number[]): void {
    const { fitBaseline, layout } = this.model;
    if (fitBaseline) {
      fitBaseline(this.withPins(order));
      this.budget.work += 8 * layout.stride * (order.length + 4);
      this.#layPins();
    }
    this.setOrderOnBaseline(order);
  }

  /** Sets an order and returns its cost. */
  tryOrder(order: readonly number[]): number {
    this.setOrder(order);
    return this.costOnBaseline();
  }

  /** The cost, once a streamgraph has the best baseline for the present order. */
  cost(): number {
    return this.model.fitBaseline ? this.tryOrder(this.order()) : this.costOnBaseline();
  }

  /** The cost on the present baseline. Also sets the tolerance of the moves that follow. */
  costOnBaseline(): number {
    const { beneath, stride } = this.model.layout;
    let total = this.fixedCost;
    for (let k = 0; k < this.size; k++) {
      total += this.#costOn(this.#order[k], beneath + this.#order[k] * stride);
    }
    if (!(total < Infinity)) throw new RangeError('the cost overflows; use a lower p');
    this.#tolerance = total * NOISE;
    return total;
  }

  /** What a layer would cost on top of the stack. */
  costOnTop(layer: number): number {
    return this.#costOn(layer, this.model.layout.top);
  }

  push(layer: number): void {
    this.#order[this.size++] = layer;
    this.#lay(layer, this.model.layout.top, 1);
  }

  pop(): void {
    this.#lay(this.#order[--this.size], this.model.layout.top, -1);
  }

  /**
   * Moves the layer at `from` to its best position from `low` to `high`, and returns that. Of
   * equally good positions it takes the one it is in, or else the nearest, lower ones first.
   */
  reinsert(from: number, low = 0, high = this.size - 1): number {
    const { kernel } = this.model;
    const prices = this.#prices;
    this.budget.work += kernel.price(from, low) + kernel.price(from, high);
    this.budget.work += (high - low) * this.#visitWork + 2 * CALL_WORK;
    const tolerance = this.#tolerance;
    let best = from;
    let toBeat = -tolerance;
    for (let k = from - 1; k >= low; k--) {
      if (prices[k] < toBeat) {
        best = k;
        toBeat = prices[k] - tolerance;
      }
    }
    for (let k = from + 1; k <= high; k++) {
      if (prices[k] < toBeat) {
        best = k;
        toBeat = prices[k] - tolerance;
      }
    }
    if (best !== from) {
      const work = kernel.move(from, best) + Math.abs(best - from) * this.#visitWork;
      this.budget.work += work / 2 + CALL_WORK;
    }
    return best;
  }

  /** Adds a layer where it costs least, or on top once the budget is spent. */
  insert(layer: number): void {
    this.push(layer);
    if (this.budget.spent) return;
    const position = this.reinsert(this.size - 1);
    if (!this.model.fitBaseline) return;

    // A stream can also make room by sinking what lies beneath, in place of lifting what lies above.
    const order = this.order();
    const lifted = this.costOnBaseline();
    const shiftBaseline = (direction: 1 | -1): void => {
      this.#lay(layer, this.model.layout.base, direction);
      this.#layPins();
      this.setOrderOnBaseline(order);
    };
    shiftBaseline(-1);
    this.reinsert(position, 0, position);
    if (this.costOnBaseline() >= lifted - this.#tolerance) shiftBaseline(1);
  }

  #costOn(layer: number, border: number): number {
    this.budget.work += this.model.extent[layer] / 2 + CALL_WORK;
    return this.model.kernel.cost(layer, border);
  }

  #lay(layer: number, border: number, direction: 1 | -1): void {
    this.budget.work += this.model.extent[layer] / 2 + CALL_WORK;
    this.model.kernel.lay(layer, border, direction);
  }

  #layPins(): void {
    const { count: outside, doubles, layout } = this.model;
    const { base, ground, top } = layout;
    const layAll = (layers: readonly number[], border: number): void => {
      for (const layer of layers) {
        this.fixedCost += this.#costOn(layer, border);
        this.#lay(layer, border, 1);
      }
    };
    this.fixedCost = 0;
    doubles.copyWithin(ground, base, ground);
    layAll([outside, ...this.pin.bottom], ground);
    if (this.pin.top.length === 0 && this.model.extent[outside] === 0) return;
    doubles.copyWithin(top, ground, top);
    for (const layer of this.layers) this.#lay(layer, top, 1);
    layAll([...this.pin.top, outside], top);
  }
}
