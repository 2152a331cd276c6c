import { mean, min, pairs, sum } from 'd3-array';
import { stackOffsetWiggle, stackOrderInsideOut } from 'd3-shape';
import { stackOffsetMinWiggle, stackOrderWiggle } from 'wiggle-core/d3';
import type { Corpus } from '../data/instance.ts';
import { EQUAL, gapOf, outcomesOf, summarize, timed } from '../measure.ts';
import { d3Stack, ours } from '../methods.ts';
import { mapWithProgress } from '../progress.ts';
import { duration, percent, table, times } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

/** Weighted wiggle read off the drawn layers, the lowest border included. */
function drawnWiggle(layers: ArrayLike<number>[][], p: number): number {
  const stepCost = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
    ((a[1] - a[0] + b[1] - b[0]) / 4) * (Math.abs(b[0] - a[0]) ** p + Math.abs(b[1] - a[1]) ** p);
  return sum(layers, (points) => sum(pairs(points, stepCost)));
}

/** Our streamgraphs against d3's, both drawn by d3-shape. */
export function streams({ name, samples }: Corpus): Report {
  const rows = [1, 2].map((p) => {
    const order = stackOrderWiggle.options({ offset: 'wiggle', p });
    const offset = stackOffsetMinWiggle.options({ p });
    const runs = mapWithProgress(`Streamgraphs at p = ${p}`, samples, ({ series }) => {
      const { result, ms } = timed(() => d3Stack(series, order, offset));
      const theirs = d3Stack(series, stackOrderInsideOut, stackOffsetWiggle);
      return { saved: -gapOf(drawnWiggle(result, p), drawnWiggle(theirs, p)), ms };
    });
    const ms = mean(runs, (run) => run.ms) ?? 0;
    return [
      `p = ${p}`,
      percent(mean(runs, ({ saved }) => saved) ?? 0),
      percent(min(runs, ({ saved }) => saved) ?? 0),
      runs.filter(({ saved }) => saved < -EQUAL).length,
      duration(ms),
      times(ms / summarize(outcomesOf('auto', ours({ p }), samples)).ms),
    ];
  });
  const header = [
    'Exponent',
    'Mean saving',
    'Least saving',
    'Worse than d3',
    'Mean time',
    'Against a flat baseline',
  ];
  return { blocks: { [`streams-${name}`]: table(header, rows) } };
}
