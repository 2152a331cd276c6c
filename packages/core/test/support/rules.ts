// The rules and merges as the manual words them. Nothing here uses the source.
import fc from 'fast-check';
import { costOptions, orders, tables } from './data.ts';
import { permutations, range, sum } from './oracle.ts';

export function obeys(order, { pin = {}, keep = {} }) {
  const { bottom = [], top = [] } = pin;
  const { inPlace = [], inOrder = [], together = [] } = keep;
  const placesOf = (list) => list.map((s) => order.indexOf(s));
  return (
    bottom.every((s, k) => order[k] === s) &&
    top.every((s, k) => order.at(k - top.length) === s) &&
    inPlace.every((s) => order[s] === s && order.slice(0, s).every((other) => other < s)) &&
    inOrder.map(placesOf).every((places) => places.every((k, i) => !(k < places[i - 1]))) &&
    together.map(placesOf).every((ks) => Math.max(...ks) - Math.min(...ks) < ks.length)
  );
}

export const obeyingOrders = (count, options) =>
  [...permutations(range(count))].filter((order) => obeys(order, options));

/** Pins and rules that one random order obeys, and so do not contradict each other. */
export const rulesFor = (count) =>
  orders(count).chain((order) => {
    const run = fc
      .tuple(fc.nat(count - 1), fc.integer({ min: 2, max: 5 }))
      .map(([start, length]) => order.slice(start, start + length).sort());
    const fewOrNone = fc.constantFrom(0, 0, 0, 1, 2);
    return fc
      .tuple(
        fewOrNone,
        fewOrNone,
        fc.subarray(order.filter((s) => obeys(order, { keep: { inPlace: [s] } }))),
        fc.array(fc.subarray(order, { maxLength: Math.min(3, count) }), { maxLength: 2 }),
        fc.array(run, { maxLength: 3 }),
      )
      .map(([low, high, inPlace, inOrder, together]) => ({
        pin: { bottom: order.slice(0, low), top: order.slice(Math.max(count - high, low)) },
        keep: { inPlace, inOrder, together },
      }));
  });

/** A table with options, pins and rules for it. */
export const ruledProblems = (shape, options = costOptions) =>
  tables(shape).chain((series) =>
    fc
      .tuple(options, rulesFor(series.length))
      .map(([chosen, rules]) => ({ series, options: { ...chosen, ...rules } })),
  );

/** How many pairs of one set read as one band, judged by where the bands are drawn. */
export function countMerges(series, order, apart) {
  const points = range(series[0].length);
  const tallest = Math.max(...points.map((t) => sum(series.map((f) => Math.abs(f[t])))));
  const extentOf = (s, t) => {
    const beneath = order.slice(0, order.indexOf(s)).map((other) => series[other][t]);
    const start = sum(beneath.filter((value) => value * series[s][t] > 0));
    return [start, start + series[s][t]].sort((a, b) => a - b);
  };
  const touch = (f, g, t) => {
    if ([f, g].some((s) => !series[s][t] || Math.abs(series[s][t]) < tallest * 0.01)) return false;
    const [a, b] = [extentOf(f, t), extentOf(g, t)];
    return Math.max(a[0] - b[1], b[0] - a[1]) < tallest * 0.002;
  };
  return apart
    .flatMap((set) => set.flatMap((f, i) => set.slice(0, i).map((g) => [f, g])))
    .filter(([f, g]) => points.filter((t) => touch(f, g, t)).length * 20 >= points.length).length;
}

/** The series that a palette of so many colours paints alike. */
export const sameColours = (count, colours) =>
  range(colours).map((colour) => range(count).filter((s) => s % colours === colour));
