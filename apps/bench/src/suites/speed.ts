import { mean } from 'd3-array';
import type { Corpus } from '../data/instance.ts';
import { denseUpwardsOpt } from '../dense.ts';
import { medianMs } from '../measure.ts';
import { loadPlainCore, ours } from '../methods.ts';
import { mapWithProgress } from '../progress.ts';
import { duration, shape, table, times } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

const WARM_UP_RUNS = 100;

/** UpwardsOpt on the SIMD kernel, on the plain one, and in dense JavaScript. */
export function speed({ name, whole }: Corpus): Report {
  const options = { method: 'upwardsOpt' } as const;
  const methods = [denseUpwardsOpt, ours(options, loadPlainCore()), ours(options)];
  // Or the first set alone would pay for compiling.
  for (const method of methods) for (let i = 0; i < WARM_UP_RUNS; i++) method(whole[0].series);
  const runs = mapWithProgress('Timing UpwardsOpt', whole, ({ id, series }) => {
    const [dense, plain, simd] = methods.map((method) => medianMs(() => method(series)));
    return { id, series, dense, plain, simd };
  });
  const speedUp = (kernel: 'plain' | 'simd'): string =>
    times(Math.exp(mean(runs, (run) => Math.log(run.dense / run[kernel])) ?? 0));

  const rows = runs.map(({ id, series, dense, plain, simd }) => [
    id,
    shape(series),
    ...[dense, plain, simd].map(duration),
    times(dense / plain),
    times(dense / simd),
  ]);
  const header = [
    'Set',
    'Series × points',
    'Dense',
    'Plain',
    'SIMD',
    'Plain speed-up',
    'SIMD speed-up',
  ];
  const total = ['Geometric mean', '', '', '', '', speedUp('plain'), speedUp('simd')];
  return { blocks: { [`speed-${name}`]: table(header, [...rows, total]) } };
}
