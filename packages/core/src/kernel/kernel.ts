/**
 * The inner loops, over the arrays of a `Layout`. Two layers affect each other's cost only in
 * columns where both masks are set, so nothing else is visited. Work is counted in column pairs.
 */
export interface Kernel {
  /**
   * For each position after `from`, up or down to `to`, writes to `prices` the change in cost
   * from moving the layer at `from` there. Returns the work done.
   */
  price(from: number, to: number): number;
  /** Moves the layer at position `from` to `to`. Returns the work done. */
  move(from: number, to: number): number;
  /** The cost of a layer that lies on the row `border`. */
  cost(layer: number, border: number): number;
  /** Lays a layer on the row `border`, which becomes its upper border, or (−1) takes it off. */
  lay(layer: number, border: number, direction: 1 | -1): void;
}
