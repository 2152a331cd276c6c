import { NOISE, type Stack } from './stack.ts';

/** The work of `subsetDp` on this stack. */
export function subsetDpWork({ layers, model }: Stack): number {
  return 2 ** layers.length * layers.reduce((sum, f) => sum + model.extent[f] / 4 + 8, 0);
}

/**
 * Finds the optimal order in O(2ⁿ·n) layer costs, from the cheapest way to stack each subset. A
 * subset that costs more than the present order is not extended. Keeps that order unless it is
 * beaten, and returns whether the proof is complete.
 */
export function subsetDp(stack: Stack): boolean {
  const layers = stack.order();
  const all = 2 ** layers.length - 1;
  const toBeat = stack.cost() * (1 - NOISE);
  const costs = new Float64Array(all + 1).fill(toBeat);
  const topmost = new Uint8Array(all + 1);
  costs[0] = stack.load([]);

  let stacked = 0;
  let set = 0;
  for (; set < all && !stack.budget.spent; set++) {
    if (costs[set] >= toBeat) continue;
    // Layers lie by falling index, so that counting upwards changes only the top few.
    const changed = 31 - Math.clz32(set ^ stacked);
    for (let i = 0; i <= changed; i++) if (stacked & (1 << i)) stack.pop();
    for (let i = changed; i >= 0; i--) if (set & (1 << i)) stack.push(layers[i]);
    stacked = set;
    for (let i = 0; i < layers.length; i++) {
      const next = set | (1 << i);
      if (next === set || costs[set] >= costs[next]) continue;
      const cost = costs[set] + stack.costOnTop(layers[i]);
      if (cost < costs[next] * (1 - NOISE)) {
        costs[next] = cost;
        topmost[next] = i;
      }
    }
  }

  const order: number[] = [];
  if (costs[all] < toBeat) {
    for (let rest = all; rest; rest ^= 1 << topmost[rest]) order.unshift(layers[topmost[rest]]);
  }
  stack.load(order.length > 0 ? order : layers);
  return set === all;
}
