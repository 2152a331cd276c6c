// The objectives written out border by border, and brute force. Nothing here uses the source.

export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
export const range = (length) => Array.from({ length }, (_, i) => i);

/** The borders of a stack from the lowest up, each with the thickness below and above it. */
function bordersOf(layers, baseline) {
  const none = baseline.map(() => 0);
  let heights = baseline;
  return range(layers.length + 1).map((i) => {
    const below = layers[i - 1] ?? none;
    heights = heights.map((height, t) => height + below[t]);
    return { heights, below, above: layers[i] ?? none };
  });
}

const terms = {
  // Problems 1 and 2 of the paper.
  wiggle({ heights: h, below, above }, j, { p, weighted, width }) {
    const weight = weighted ? (below[j] + below[j + 1] + above[j] + above[j + 1]) / 4 : 1;
    return weight * Math.abs((h[j + 1] - h[j]) / width(j)) ** p * width(j);
  },
  straightness({ heights: h, below, above }, j, { p, weighted, width }) {
    if (j === 0) return 0;
    const bend = (h[j + 1] - h[j]) / width(j) - (h[j] - h[j - 1]) / width(j - 1);
    return (weighted ? below[j] + above[j] : 1) * Math.abs(bend) ** p;
  },
  continuity({ heights: h, below, above }, j, { width }) {
    const thinness = (f) => (f[j] + f[j + 1] > 0 ? 2 / (f[j] + f[j + 1]) : 0);
    return ((thinness(below) + thinness(above)) * (h[j + 1] - h[j]) ** 2) / width(j);
  },
};

export function costByBorders(series, order, options = {}) {
  const { objective = 'wiggle', p = 1, weighted = true, offset = 'zero', x } = options;
  const points = range(series[0]?.length ?? 0);
  const width = (j) => (x ? ((x[j + 1] - x[j]) * (x.length - 1)) / (x.at(-1) - x[0]) : 1);
  let layers = order.map((s) => Array.from(series[s], (value) => value || 0));
  if (offset === 'normalize') {
    const totals = points.map((t) => sum(layers.map((f) => Math.abs(f[t]))));
    layers = layers.map((f) => f.map((value, t) => (totals[t] ? value / totals[t] : 0)));
  }
  const baseline =
    options.baseline ??
    points.map((t) => (offset === 'center' ? -sum(layers.map((f) => f[t])) / 2 : 0));

  let cost = 0;
  for (const side of [1, -1]) {
    const parts = layers.map((f) => f.map((value) => Math.max(side * value, 0)));
    if (!parts.flat().some(Boolean)) continue;
    for (const border of bordersOf(
      parts,
      baseline.map((height) => side * height),
    )) {
      for (const j of points.slice(0, -1))
        cost += terms[objective](border, j, { p, weighted, width });
    }
  }
  return cost;
}

/** The baseline with the least wiggle, by ternary search in each step. */
export function baselineBySearch(series, order, options = {}) {
  const baseline = [0];
  for (let t = 1; t < series[0].length; t++) {
    const step = series.map((f) => [f[t - 1], f[t]]);
    const { p, weighted } = options;
    const cost = (slope) => costByBorders(step, order, { p, weighted, baseline: [0, slope] });
    let high = sum(step.flat()) + 1;
    let low = -high;
    for (let round = 0; round < 80; round++) {
      const third = (high - low) / 3;
      if (cost(low + third) < cost(high - third)) high -= third;
      else low += third;
    }
    baseline.push(baseline[t - 1] + low);
  }
  return baseline;
}

export function* permutations(items) {
  if (items.length === 0) yield [];
  for (const [i, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(i, 1))) yield [item, ...rest];
  }
}

/** The least cost over all orders that respect the pins. */
export function bruteForce(count, costOf, { bottom = [], top = [] } = {}) {
  const free = range(count).filter((s) => !bottom.includes(s) && !top.includes(s));
  let least = Infinity;
  for (const order of permutations(free))
    least = Math.min(least, costOf([...bottom, ...order, ...top]));
  return least;
}

export function prefixSumCost(numbers, order) {
  return sum(
    order.map((_, i) => Math.abs(sum(order.slice(0, i + 1).map((index) => numbers[index])))),
  );
}

export const moved = (order, from, to) => order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
