import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParseRows } from 'd3-dsv';
import samples from '../../reference/samples.json';
import whole from '../../reference/whole.json';
import type { Corpus } from './instance.ts';

/** The paper's nine data sets from a folder of CSV files, and our 465 samples of them. */
export function paperCorpus(folder: string): Corpus {
  const sets = new Map(
    whole.map(({ dataset }) => [dataset, readSet(join(folder, `${dataset}.csv`))]),
  );
  const seriesOf = (dataset: string): Float64Array[] => sets.get(dataset) ?? [];
  return {
    name: 'paper',
    whole: whole.map((set) => ({ ...set, id: set.dataset, series: seriesOf(set.dataset) })),
    samples: samples.map((sample) => ({
      ...sample,
      series: sample.columns.map((column) => seriesOf(sample.dataset)[column]),
    })),
  };
}

/** A row per time point: its label, then a value per series. */
function readSet(file: string): Float64Array[] {
  if (!existsSync(file)) {
    throw new Error(
      `${file} is missing: --data takes datasets/ of github.com/steffen555/UpwardsOpt`,
    );
  }
  const [header, ...rows] = csvParseRows(readFileSync(file, 'utf8'));
  return header.slice(1).map((_, s) => Float64Array.from(rows, (row) => Number(row[s + 1])));
}
