import type { ChartMeta } from 'chart.js';
import { getUndecimated } from '../internals.ts';
import { type Dataset, hasBase, holdForStack, paintOf, type Reading } from './facts.ts';

/** Two lines that take turns have about half of the points that they span. */
const LEAST_SHARE_OF_POINTS = 2 / 3;

/** Why a stack can take no other shape. As an axis has one unit, all that is on it has a say. */
export function obstacleToShapes(
  own: Reading,
  all: Reading[],
  written: ChartMeta[],
): string | undefined {
  const { valueScale } = own.group;
  const stacks = all.filter(({ group }) => group.valueScale === valueScale);
  const datasets = stacks.flatMap((stack) => stack.datasets);
  const stacked = new Set(
    stacks.flatMap(({ group: { metas } }) => (metas.length > 1 ? metas : [])),
  );
  const isLoose = (meta: ChartMeta): boolean => meta.vScale === valueScale && !stacked.has(meta);
  if (written.length > 1 && written.some(isLoose))
    return 'a dataset on its axis is not stacked with others';
  if (datasets.some((dataset) => dataset.floats || hasBase(dataset)))
    return 'its axis has floating bars';
  if (datasets.some(({ repeats }) => repeats)) return 'a dataset has two values at one position';
  if (datasets.some(({ fill }) => typeof fill?.target === 'number'))
    return 'a dataset is filled to a value';
  if (datasets.some(({ meta }) => getUndecimated(meta))) return 'its datasets are decimated';
  if (stacks.some(isOutOfStep)) return 'its lines have few x values in common';
  const isSpacer = (dataset: Dataset): boolean =>
    paintOf(dataset).paint === 'none' && dataset.values.some(Boolean);
  // Core finds the spacers of the stack itself.
  if (stacks.some((other) => other !== own && other.datasets.some(isSpacer))) {
    return 'another stack on its axis has an unpainted dataset';
  }
  return stacks.map(holdForStack).find(Boolean);
}

/** Whether lines are so often drawn across the points of others that the totals mean nothing. */
function isOutOfStep({ datasets }: Reading): boolean {
  const lines = datasets.filter(({ meta }) => meta.type !== 'bar');
  if (!lines.some(({ isSparse }) => isSparse)) return false;
  const isValue = (value: number): boolean => !Number.isNaN(value);
  let points = 0;
  let spanned = 0;
  for (const { values, nulls } of lines) {
    points += values.filter(isValue).length + nulls;
    spanned += values.findLastIndex(isValue) - values.findIndex(isValue) + 1;
  }
  return points < LEAST_SHARE_OF_POINTS * spanned;
}
