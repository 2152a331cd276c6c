// Wiggle in exact arithmetic, for data on which doubles would round. Nothing here uses the source.
import { range } from './oracle.ts';

/** Every number is an integer in units of 2 to the minus this, far finer than any test's data. */
const BITS = 900n;
const ONE = 1n << BITS;

const toFixed = (x) => BigInt(x * 2 ** 400) << (BITS - 400n);
const total = (numbers) => numbers.reduce((a, b) => a + b, 0n);
const absolute = (x) => (x < 0n ? -x : x);
const least = (numbers) => numbers.toSorted((a, b) => (a < b ? -1 : 1))[0];

/** The cost of positive series on even steps. Streamgraphs need wiggle, at p = 1 or 2. */
export function exactCost(series, order, options = {}) {
  const { objective = 'wiggle', p = 1, weighted = true, offset = 'zero' } = options;
  let layers = order.map((s) => series[s].map(toFixed));
  const totals = layers[0].map((_, t) => total(layers.map((f) => f[t])));
  if (offset === 'normalize')
    layers = layers.map((f) => f.map((h, t) => h && (h * ONE) / totals[t]));
  const height = (k, t) =>
    total(layers.slice(0, k).map((f) => f[t])) - (offset === 'center' ? totals[t] / 2n : 0n);
  const around = (k, t) => (layers[k - 1]?.[t] ?? 0n) + (layers[k]?.[t] ?? 0n);

  const isBend = objective === 'straightness';
  const costs = range(totals.length - 1)
    .slice(isBend ? 1 : 0)
    .map((j) => {
      const borders = range(layers.length + 1).map((k) => {
        const rise = (t) => height(k, t + 1) - height(k, t);
        const weight = isBend ? around(k, j) : (around(k, j) + around(k, j + 1)) / 4n;
        return { move: isBend ? rise(j) - rise(j - 1) : rise(j), weight: weighted ? weight : ONE };
      });
      const costAround = (c) =>
        total(borders.map(({ move, weight }) => weight * absolute(move - c) ** BigInt(p)));
      if (offset !== 'wiggle') return costAround(0n);
      if (p === 1) return least(borders.map(({ move }) => costAround(move)));
      const mass = total(borders.map(({ weight }) => weight));
      return costAround(mass && total(borders.map(({ move, weight }) => move * weight)) / mass);
    });
  return fromFixed(total(costs), Number(BITS) * (p + 1));
}

function fromFixed(integer, bits) {
  const dropped = Math.max(integer.toString(16).length * 4 - 64, 0);
  return Number(integer >> BigInt(dropped)) * 2 ** (dropped - bits);
}
