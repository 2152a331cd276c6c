import type { Chart, ChartMeta } from 'chart.js';
import type { Offset } from 'wiggle-core';
import type { ChartSeries, ChartStack } from 'wiggle-core/charts';
import { findAnnotated, isAnnotatedAgainst } from './annotations.ts';
import { type Dataset, holdForStack, type Reading, seriesFacts } from './facts.ts';
import { readFills, readTargets, type Target } from './fills.ts';
import { findGroups, type Group } from './groups.ts';
import { readLabels } from './labels.ts';
import { readAxis } from './limits.ts';
import { obstacleToShapes } from './obstacles.ts';
import { readStyles, type Style } from './style.ts';
import { readRows } from './values.ts';

/** A dataset as a series of its stack. */
export type Band = Dataset & ChartSeries;

export interface DatasetStack extends ChartStack, Pick<Reading, 'group' | 'positions'> {
  series: Band[];
}

export interface ChartReading {
  stacks: DatasetStack[];
  /** The fills that are not their own dataset's band, in stacks or outside them. */
  strayFills: Map<ChartMeta, Target>;
}

export function nameOf(meta: ChartMeta): string {
  return String(meta.controller.getDataset().label ?? `Dataset ${meta.index + 1}`);
}

/** Reads the chart's stacks, with hidden datasets. `written` lists all of its datasets. */
export function readChart(chart: Chart, written: ChartMeta[]): ChartReading {
  const groups = findGroups(written);
  const stylesOf = memoize(readStyles);
  const hasFills = groups.length > 0 && chart.isPluginEnabled('filler');
  const targets = readTargets(hasFills ? written : [], (meta) => stylesOf(meta)[0]);
  const readings = groups.map((group) => readGroup(group, stylesOf, targets));

  const strayFills = new Map(targets);
  for (const { meta, fill } of readings.flatMap(({ datasets }) => datasets)) {
    if (fill?.role !== 'elsewhere') strayFills.delete(meta);
  }
  const filledTo = new Set(strayFills.values());
  const stacks = readings.map((reading) =>
    toStack(reading, filledTo, obstacleToShapes(reading, readings, written)),
  );
  return { stacks, strayFills };
}

function readGroup(
  group: Group,
  stylesOf: (meta: ChartMeta) => Style[],
  targets: Map<ChartMeta, Target>,
): Reading {
  const { rows, positions } = readRows(group);
  const fills = readFills(rows, group, targets);
  const annotated = findAnnotated(rows, positions, group);
  const hasLabels = group.valueScale.chart.isPluginEnabled('datalabels');
  const datasets = rows.map((row, s) => ({
    ...row,
    styles: stylesOf(row.meta),
    fill: fills[s],
    labels: hasLabels ? readLabels(row.meta) : undefined,
    isAnnotated: annotated.has(row),
  }));
  return { group, datasets, positions };
}

function toStack(
  reading: Reading,
  filledTo: Set<Target>,
  obstacle: string | undefined,
): DatasetStack {
  const { group, datasets, positions } = reading;
  const { key, name, indexScale, valueScale } = group;
  const isProportional = indexScale.type !== 'timeseries' && indexScale.type !== 'logarithmic';
  const against = (offset: Offset): string | undefined =>
    isAnnotatedAgainst(offset, valueScale) ? 'an annotation goes by value on its axis' : obstacle;
  return {
    group,
    key,
    name,
    positions,
    series: toBands(datasets, filledTo),
    x: isProportional ? positions : undefined,
    offset: 'zero',
    axis: readAxis(valueScale),
    cannotDraw: {
      normalize: against('normalize'),
      center: against('center'),
      wiggle: against('wiggle'),
    },
    hold: holdForStack(reading),
    zerosCrossSigns: datasets.some(({ meta }) => meta.type !== 'bar'),
  };
}

/** Keys go by label, as many apps replace their dataset objects in every update. */
function toBands(datasets: Dataset[], filledTo: Set<Target>): Band[] {
  const facts = seriesFacts(datasets, filledTo);
  const counts = new Map<string, number>();
  return datasets.map((dataset, s) => {
    const name = nameOf(dataset.meta);
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    const source = dataset.meta.controller.getDataset();
    return { ...dataset, ...facts[s], name, key: `${count}:${name}`, source };
  });
}

function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}
