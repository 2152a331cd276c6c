// One run of the scaling suite, in a process of its own so that the peak memory is this run's.
import { type Method, orderSeries } from 'wiggle-core';
import { randomWalks } from '../data/synthetic.ts';
import { medianMs, timed } from '../measure.ts';

export interface ScalingRun {
  ms: number;
  /** The growth of the process's peak resident size. */
  bytes: number;
  saved: number;
  optimal: boolean;
}

const [method, count, points] = process.argv.slice(2);
const options = { method: method as Method };
const series = randomWalks(+count, +points);
for (const size of [8, 10, 10, 20, 20]) orderSeries(randomWalks(size, 100), options);

const before = process.memoryUsage.rss();
const { result, ms: firstMs } = timed(() => orderSeries(series, options));
const bytes = process.resourceUsage().maxRSS * 1024 - before;
const ms = firstMs < 500 ? medianMs(() => orderSeries(series, options)) : firstMs;
const run: ScalingRun = {
  ms,
  bytes,
  saved: 1 - result.cost / result.inputCost,
  optimal: result.optimal,
};
console.log(JSON.stringify(run));
