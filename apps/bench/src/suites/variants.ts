import { max, mean, range } from 'd3-array';
import { type OrderOptions, orderSeries } from 'wiggle-core';
import type { Corpus, Instance } from '../data/instance.ts';
import { optionsFor, searchLong, type Variant } from '../data/variants.ts';
import { gapOf, type Outcome, summarize, timed } from '../measure.ts';
import { mapWithProgress } from '../progress.ts';
import { duration, percent, table, times } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

const LABELS: Record<Variant, string> = {
  plain: 'No rules, zero baseline',
  normalize: '100% stack',
  stream: 'Streamgraph, p = 2',
  groups: 'Four random groups',
  chains: 'Three chains of three',
};

/** The default palettes of Chart.js, ECharts and Vega. */
const PALETTES = [7, 9, 10];
const MAX_COLOURED_SERIES = 30;

const bestOf = (variant: Variant, sample: Instance): number =>
  variant === 'plain' ? sample.best : (sample[variant] ?? searchLong(variant, sample));

/** `auto` on the samples in other shapes and under rules. */
export function variants({ name, samples }: Corpus): Report {
  for (const { series } of samples.slice(0, 20)) orderSeries(series);
  const names = Object.keys(LABELS) as Variant[];
  const outcomes = mapWithProgress('Shapes and rules', samples, (sample) =>
    names.map((variant): Outcome => {
      const { result, ms } = timed(() => orderSeries(sample.series, optionsFor(variant, sample)));
      return { gap: gapOf(result.cost, Math.min(bestOf(variant, sample), result.cost)), ms };
    }),
  );
  const rows = names.map((variant, v) => {
    const { hits, gap, worst, ms } = summarize(outcomes.map((each) => each[v]));
    return [LABELS[variant], hits, percent(gap), percent(worst), duration(ms)];
  });
  const header = ['Problem', `Best known, of ${samples.length}`, 'Mean gap', 'Worst gap'];
  return {
    blocks: {
      [`variants-${name}`]: table([...header, 'Mean time'], rows),
      [`apart-${name}`]: apart(samples),
    },
  };
}

/** What it costs to keep the series of one colour apart. */
function apart(samples: Instance[]): string {
  const small = samples.filter(({ series }) => series.length <= MAX_COLOURED_SERIES);
  const rows = PALETTES.map((colours) => {
    const runs = mapWithProgress(`${colours} colours`, small, ({ series }) => {
      const sets = range(colours).map((colour) => range(colour, series.length, colours));
      const run = (options: OrderOptions) => timed(() => orderSeries(series, options));
      const [plain, parted] = [run({}), run({ keep: { apart: sets } })];
      return { gap: gapOf(parted.result.cost, plain.result.cost), plain, parted };
    });
    const meanMs = (which: 'plain' | 'parted'): number => mean(runs, (run) => run[which].ms) ?? 0;
    return [
      colours,
      percent(mean(runs, ({ gap }) => gap) ?? 0),
      percent(max(runs, ({ gap }) => gap) ?? 0),
      times(meanMs('parted') / meanMs('plain')),
    ];
  });
  return table(['Colours', 'Mean extra wiggle', 'Worst', 'Time'], rows);
}
