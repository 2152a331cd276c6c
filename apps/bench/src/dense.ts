/**
 * UpwardsOpt as fast as plain JavaScript makes it: dense typed arrays, and one fused loop per
 * position. Stops once a pass gains under 1%. Weighted wiggle at p = 1, no negative values.
 */
export function denseUpwardsOpt(series: readonly Float64Array[]): number[] {
  const steps = series[0].length - 1;
  const slopes = series.map((f) => f.slice(1).map((next, j) => next - f[j]));
  const weights = series.map((f) => f.slice(1).map((next, j) => (next + f[j]) / 4));

  const border = new Float64Array(steps);

  function totalCost(order: number[]): number {
    border.fill(0);
    let cost = 0;
    for (const layer of order) {
      const d = slopes[layer];
      const w = weights[layer];
      for (let j = 0; j < steps; j++) {
        const low = border[j];
        border[j] = low + d[j];
        cost += w[j] * (Math.abs(low) + Math.abs(low + d[j]));
      }
    }
    return cost;
  }

  function bestPosition(layer: number, others: number[]): number {
    const shift = slopes[layer];
    const weight = weights[layer];
    let bestCost = totalCost([layer]);
    let best = 0;
    // The change in the others' costs from having the layer above them instead of below.
    let passed = 0;
    border.fill(0);
    for (let position = 0; position < others.length; position++) {
      const d = slopes[others[position]];
      const w = weights[others[position]];
      let own = 0;
      for (let j = 0; j < steps; j++) {
        const low = border[j];
        const high = low + d[j];
        const top = Math.abs(high + shift[j]);
        passed += w[j] * (Math.abs(low) + Math.abs(high) - Math.abs(low + shift[j]) - top);
        own += weight[j] * (Math.abs(high) + top);
        border[j] = high;
      }
      if (passed + own < bestCost) [best, bestCost] = [position + 1, passed + own];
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
