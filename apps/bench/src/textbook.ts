/**
 * UpwardsOpt as one would write it from its description: dense plain JavaScript, three layer costs
 * per position, and a stop once a pass gains under 1%. Weighted wiggle at p = 1, no negative values.
 */
export function textbookUpwardsOpt(series: readonly Float64Array[]): number[] {
  const steps = series[0].length - 1;
  const slopes = series.map((f) => f.slice(1).map((next, j) => next - f[j]));
  const weights = series.map((f) => f.slice(1).map((next, j) => (next + f[j]) / 4));

  function layerCost(layer: number, border: Float64Array): number {
    const d = slopes[layer];
    const w = weights[layer];
    let cost = 0;
    for (let j = 0; j < steps; j++)
      cost += w[j] * (Math.abs(border[j]) + Math.abs(border[j] + d[j]));
    return cost;
  }

  function raise(border: Float64Array, layer: number): void {
    const d = slopes[layer];
    for (let j = 0; j < steps; j++) border[j] += d[j];
  }

  function totalCost(order: number[]): number {
    const border = new Float64Array(steps);
    let cost = 0;
    for (const layer of order) {
      cost += layerCost(layer, border);
      raise(border, layer);
    }
    return cost;
  }

  function bestPosition(layer: number, others: number[]): number {
    const without = new Float64Array(steps);
    const beneath = slopes[layer].slice();
    // The change in the others' costs from having the layer above them instead of below.
    let passed = 0;
    let best = 0;
    let bestCost = layerCost(layer, without);
    for (const [position, other] of others.entries()) {
      passed += layerCost(other, without) - layerCost(other, beneath);
      raise(without, other);
      raise(beneath, other);
      const cost = passed + layerCost(layer, without);
      if (cost < bestCost) [best, bestCost] = [position + 1, cost];
    }
    return best;
  }

  const order = [...series.keys()];
  for (let cost = totalCost(order); ; ) {
    for (const layer of [...order]) {
      order.splice(order.indexOf(layer), 1);
      order.splice(bestPosition(layer, order), 0, layer);
    }
    const before = cost;
    cost = totalCost(order);
    if (before - cost <= before * 0.01) return order;
  }
}
