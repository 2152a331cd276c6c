import { readFileSync, writeFileSync } from 'node:fs';
import { orderSeries } from 'wiggle-core';
import type { Corpus, Instance } from '../data/instance.ts';
import { optionsFor, searchLong, type Variant } from '../data/variants.ts';
import { EQUAL } from '../measure.ts';
import { mapWithProgress } from '../progress.ts';
import { table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

const FILE = new URL('../../reference/samples.json', import.meta.url);
const DIGITS = 13;

/** Where the file holds each variant's best known cost. */
const FIELDS = {
  normalize: 'normalize',
  stream: 'stream',
  groups: 'groups',
  chains: 'chains',
  plain: 'best',
} as const;

/** Searches long on the 465 samples, and lowers the reference costs that it beats. */
export function references({ name, samples }: Corpus): Report {
  if (name !== 'paper') throw new Error("references are kept for the paper's samples only");
  const records: Record<string, number>[] = JSON.parse(readFileSync(FILE, 'utf8'));
  const rows = (Object.keys(FIELDS) as Variant[]).map((variant) => {
    const costs = mapWithProgress(variant, samples, (sample) => leastCost(variant, sample));
    const field = FIELDS[variant];
    const beaten = [...costs.keys()].filter((i) => !(records[i][field] <= costs[i] * (1 + EQUAL)));
    for (const i of beaten) records[i][field] = Number(costs[i].toPrecision(DIGITS));
    writeFileSync(FILE, `[\n${records.map((one) => JSON.stringify(one)).join(',\n')}\n]\n`);
    return [variant, beaten.length];
  });
  return { blocks: { references: table(['Problem', 'References lowered'], rows) } };
}

function leastCost(variant: Variant, sample: Instance): number {
  const { cost } = orderSeries(sample.series, optionsFor(variant, sample));
  return Math.min(cost, searchLong(variant, sample));
}
