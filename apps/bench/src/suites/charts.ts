import { quantile } from 'd3-array';
import { orderSeries } from 'wiggle-core';
import { randomWalks } from '../data/synthetic.ts';
import { duration, percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';
import type { Library } from './libraries.ts';

const WARM_UP = 5;
const ROUNDS = 120;

/** The times of a first render and of a redraw. */
async function render(library: Library, ...args: Parameters<Library>): Promise<number[]> {
  const start = performance.now();
  const chart = await library(...args);
  const drawn = performance.now();
  await chart.redraw();
  const redrawn = performance.now();
  chart.destroy();
  // Lets the canvases' finalizers run.
  await new Promise(setImmediate);
  return [drawn - start, redrawn - drawn];
}

/** What `upwardsOpt` adds to each library's own time, for 30 series of 500 points. */
export async function charts(): Promise<Report> {
  const { LIBRARIES } = await import('./libraries.ts');
  const series = randomWalks(30, 500).map((values) => [...values]);
  // The same picture without the option, since some orders are quicker to paint than others.
  const presorted = orderSeries(series, { method: 'upwardsOpt' }).order.map((s) => series[s]);
  const rows: string[][] = [];
  for (const [name, library] of Object.entries(LIBRARIES)) {
    console.error(`Rendering with ${name}`);
    const rounds: { off: number[]; on: number[] }[] = [];
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      const on = (): Promise<number[]> => render(library, series, 'upwardsOpt');
      const off = (): Promise<number[]> => render(library, presorted, false);
      // Each goes first in turn, so that neither always inherits the other's garbage.
      const times =
        round % 2 ? { on: await on(), off: await off() } : { off: await off(), on: await on() };
      if (round >= 0) rounds.push(times);
    }
    const cells = [0, 1].flatMap((stage) => {
      // Garbage collection and other processes only ever add time, and more of it than the plugin.
      const [off, on] = (['off', 'on'] as const).map(
        (side) => quantile(rounds, 0.2, (round) => round[side][stage]) ?? 0,
      );
      return [duration(off), percent(on / off - 1)];
    });
    rows.push([name, ...cells]);
  }
  return {
    blocks: { charts: table(['Library', 'First render', 'Added', 'Redraw', 'Added'], rows) },
  };
}
