import { readFileSync, writeFileSync } from 'node:fs';
import { orderSeries } from 'wiggle-core';
import type { Corpus, Instance } from '../data/instance.ts';
import { withBest } from '../data/sampled.ts';
import { optionsFor, searchLong, type Variant } from '../data/variants.ts';
import { EQUAL } from '../measure.ts';
import { mapWithProgress } from '../progress.ts';
import { table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

const FOLDER = new URL('../../reference/', import.meta.url);
const DIGITS = 13;

/** Each search of a whole set takes up to this long. */
const WHOLE_SET_MS = 8000;

/** Where the file holds each variant's best known cost. */
const FIELDS = {
  normalize: 'normalize',
  stream: 'stream',
  groups: 'groups',
  chains: 'chains',
  plain: 'best',
} as const;

/** Searches long on the 465 samples and the whole sets, and lowers the reference costs that it beats. */
export function references({ name, samples, whole }: Corpus): Report {
  if (name !== 'paper') throw new Error("references are kept for the paper's samples only");
  const rows = (Object.keys(FIELDS) as Variant[]).map((variant): [string, number] => {
    const costs = mapWithProgress(variant, samples, (sample) => leastCost(variant, sample));
    return [variant, lower('samples.json', FIELDS[variant], costs)];
  });
  const wholeCosts = withBest(whole, WHOLE_SET_MS).map(({ best }) => best);
  rows.push(['whole sets', lower('whole.json', 'best', wholeCosts)]);
  return { blocks: { references: table(['Problem', 'References lowered'], rows) } };
}

/** Writes the costs that beat a file's own, and returns how many did. */
function lower(fileName: string, field: string, costs: number[]): number {
  const file = new URL(fileName, FOLDER);
  const records: Record<string, number>[] = JSON.parse(readFileSync(file, 'utf8'));
  const beaten = [...costs.keys()].filter((i) => !(records[i][field] <= costs[i] * (1 + EQUAL)));
  for (const i of beaten) records[i][field] = Number(costs[i].toPrecision(DIGITS));
  writeFileSync(file, `[\n${records.map((one) => JSON.stringify(one)).join(',\n')}\n]\n`);
  return beaten.length;
}

function leastCost(variant: Variant, sample: Instance): number {
  const { cost } = orderSeries(sample.series, optionsFor(variant, sample));
  return Math.min(cost, searchLong(variant, sample));
}
