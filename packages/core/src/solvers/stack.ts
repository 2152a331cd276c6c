import type { Model } from '../objectives/model.ts';
import { type Ends, splitEnds } from '../rules/ends.ts';
import { Rules } from '../rules/rules.ts';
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
 * layers only: those that the rules fix at its ends add a constant to the cost.
 */
export class Stack {
  /** The free layers, as near to the input order as the rules allow. */
  readonly layers: number[];
  readonly ends: Ends;
  /** Whether the rules forbid some orders of the free layers. */
  readonly isRestricted: boolean;
  /** How many of them are stacked. */
  size = 0;
  /** The cost of the ends and the outermost borders. */
  fixedCost = 0;
  /** The gain below which a move is not made. */
  tolerance = 0;
  /** By position: what `price` found. */
  readonly prices: Float64Array;
  readonly #order: Int32Array;
  readonly #visitWork: number;

  constructor(
    readonly model: Model,
    readonly budget: Budget,
    readonly rules: Rules = new Rules(model.count),
  ) {
    const { layout } = model;
    ({ ends: this.ends, free: this.layers } = splitEnds(rules));
    this.isRestricted = !rules.leaveFree(this.layers);
    this.#order = model.integers.subarray(layout.order);
    this.prices = model.doubles.subarray(layout.prices);
    this.#visitWork = VISIT_WORK + layout.maskWords;
    this.#layEnds();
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

  withEnds(order: readonly number[]): number[] {
    return [...this.ends.bottom, ...order, ...this.ends.top];
  }

  /** Follows a wish for the order of some or all free layers as far as the rules allow. */
  nearest(wish: readonly number[]): number[] {
    if (!this.isRestricted) return [...wish];
    const { length } = this.ends.bottom;
    return this.rules.nearest(this.withEnds(wish)).slice(length, length + wish.length);
  }

  /** Stacks these layers in place of the present ones, a streamgraph on its best baseline. */
  setOrder(order: readonly number[]): void {
    const { fitBaseline, layout } = this.model;
    if (fitBaseline) {
      fitBaseline(this.withEnds(order));
      this.budget.work += 8 * layout.stride * (order.length + 4);
      this.#layEnds();
    }
    this.setOrderOnBaseline(order);
  }

  /** Like `setOrder`, but leaves a streamgraph's baseline where it is. */
  setOrderOnBaseline(order: readonly number[]): void {
    const { doubles, layout } = this.model;
    doubles.copyWithin(layout.top, layout.ground, layout.top);
    this.size = 0;
    for (const layer of order) this.push(layer);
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
    this.tolerance = total * NOISE;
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

  /** Sets `prices`, after `from` and up or down to `to`, to the cost of moving that layer there. */
  price(from: number, to: number): void {
    const visits = Math.abs(to - from) * this.#visitWork;
    this.budget.work += this.model.kernel.price(from, to) + visits + CALL_WORK;
  }

  move(from: number, to: number): void {
    if (from === to) return;
    const visits = Math.abs(to - from) * this.#visitWork;
    this.budget.work += (this.model.kernel.move(from, to) + visits) / 2 + CALL_WORK;
  }

  /** Moves a streamgraph's baseline up or down by the thickness of a layer. */
  shiftBaseline(layer: number, direction: 1 | -1): void {
    this.#lay(layer, this.model.layout.base, direction);
    this.#layEnds();
    this.setOrderOnBaseline(this.order());
  }

  #costOn(layer: number, border: number): number {
    this.budget.work += this.model.extent[layer] / 2 + CALL_WORK;
    return this.model.kernel.cost(layer, border);
  }

  #lay(layer: number, border: number, direction: 1 | -1): void {
    this.budget.work += this.model.extent[layer] / 2 + CALL_WORK;
    this.model.kernel.lay(layer, border, direction);
  }

  #layEnds(): void {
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
    layAll([outside, ...this.ends.bottom], ground);
    if (this.ends.top.length === 0 && this.model.extent[outside] === 0) return;
    doubles.copyWithin(top, ground, top);
    for (const layer of this.layers) this.#lay(layer, top, 1);
    layAll([...this.ends.top, outside], top);
  }
}
