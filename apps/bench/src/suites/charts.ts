import { median } from 'd3-array';
import { randomWalks } from '../data/synthetic.ts';
import { duration, percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';
import type { Library } from './libraries.ts';

const WARM_UP = 5;
const ROUNDS = 60;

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
  const rows: string[][] = [];
  for (const [name, library] of Object.entries(LIBRARIES)) {
    console.error(`Rendering with ${name}`);
    const rounds: { off: number[]; on: number[] }[] = [];
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      // Each goes first in turn, so that neither always inherits the other's garbage.
      const first = await render(library, series, round % 2 === 0 && 'upwardsOpt');
      const second = await render(library, series, round % 2 !== 0 && 'upwardsOpt');
      if (round >= 0)
        rounds.push(round % 2 === 0 ? { on: first, off: second } : { on: second, off: first });
    }
    const cells = [0, 1].flatMap((stage) => [
      duration(median(rounds, ({ off }) => off[stage]) ?? 0),
      percent(median(rounds, ({ on, off }) => on[stage] / off[stage] - 1) ?? 0),
    ]);
    rows.push([name, ...cells]);
  }
  return {
    blocks: { charts: table(['Library', 'First render', 'Added', 'Redraw', 'Added'], rows) },
  };
}
