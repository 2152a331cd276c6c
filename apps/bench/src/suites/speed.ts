import { mean } from 'd3-array';
import type { Corpus } from '../data/instance.ts';
import { medianMs } from '../measure.ts';
import { loadPlainCore, ours } from '../methods.ts';
import { mapWithProgress } from '../progress.ts';
import { duration, shape, table, times } from '../report/format.ts';
import type { Report } from '../report/publish.ts';
import { textbookUpwardsOpt } from '../textbook.ts';

/** UpwardsOpt on the SIMD kernel, on the plain one, and as in the textbook. */
export function speed({ name, whole }: Corpus): Report {
  const options = { method: 'upwardsOpt' } as const;
  const methods = [textbookUpwardsOpt, ours(options, loadPlainCore()), ours(options)];
  const runs = mapWithProgress('Timing UpwardsOpt', whole, ({ id, series }) => {
    const [textbook, plain, simd] = methods.map((method) => medianMs(() => method(series)));
    return { id, series, textbook, plain, simd };
  });
  const speedUp = (kernel: 'plain' | 'simd'): string =>
    times(Math.exp(mean(runs, (run) => Math.log(run.textbook / run[kernel])) ?? 0));

  const rows = runs.map(({ id, series, textbook, plain, simd }) => [
    id,
    shape(series),
    ...[textbook, plain, simd].map(duration),
    times(textbook / plain),
    times(textbook / simd),
  ]);
  const header = [
    'Set',
    'Series × points',
    'Textbook',
    'Plain',
    'SIMD',
    'Plain speed-up',
    'SIMD speed-up',
  ];
  const total = ['Geometric mean', '', '', '', '', speedUp('plain'), speedUp('simd')];
  return { blocks: { [`speed-${name}`]: table(header, [...rows, total]) } };
}
