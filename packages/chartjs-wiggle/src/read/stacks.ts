import type { Chart, ChartMeta } from 'chart.js';
import type { ChartSeries, ChartStack } from 'wiggle-core/charts';
import { type Dataset, holdForStack, obstacleToShapes, seriesFacts, sharesAxis } from './facts.ts';
import { readTargets, roleOf, type Target } from './fills.ts';
import { findGroups, type Group } from './groups.ts';
import { readLabels } from './labels.ts';
import { readAxis } from './limits.ts';
import { readStyles, type Style } from './style.ts';
import { type Row, readRows } from './values.ts';

/** A dataset as a series of its stack. */
export type Band = Dataset & ChartSeries;

export interface DatasetStack extends ChartStack {
  group: Group;
  series: Band[];
  /** The points' values on the index scale. */
  positions: Float64Array;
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

  const tables = groups.map((group) => {
    const { rows, positions } = readRows(group);
    return { group, positions, datasets: readDatasets(rows, group, stylesOf, targets) };
  });
  const strayFills = new Map(targets);
  for (const { meta, fill } of tables.flatMap(({ datasets }) => datasets)) {
    if (fill?.role !== 'elsewhere') strayFills.delete(meta);
  }

  // All stacks of an axis take a shape, or none does, as the axis has one unit.
  const obstacles = new Map<unknown, string>();
  for (const { group, datasets } of tables) {
    const obstacle = sharesAxis(group, groups, written)
      ? 'a dataset on its axis is not stacked with others'
      : obstacleToShapes(datasets, group);
    if (obstacle) obstacles.set(group.valueScale, obstacle);
  }

  const filledTo = new Set(strayFills.values());
  const stacks = tables.map(({ group, positions, datasets }): DatasetStack => {
    const { key, name, indexScale, valueScale } = group;
    const obstacle = obstacles.get(valueScale);
    const isProportional = indexScale.type !== 'timeseries' && indexScale.type !== 'logarithmic';
    return {
      group,
      key,
      name,
      positions,
      series: toBands(datasets, filledTo),
      x: isProportional ? positions : undefined,
      offset: 'zero',
      axis: readAxis(valueScale),
      cannotDraw: { normalize: obstacle, center: obstacle, wiggle: obstacle },
      hold: holdForStack(datasets, group),
      zerosCrossSigns: datasets.some(({ meta }) => meta.type !== 'bar'),
    };
  });
  return { stacks, strayFills };
}

function readDatasets(
  rows: Row[],
  { valueScale }: Group,
  stylesOf: (meta: ChartMeta) => Style[],
  targets: Map<ChartMeta, Target>,
): Dataset[] {
  const hasLabels = valueScale.chart.isPluginEnabled('datalabels');
  const startsAtAxis =
    valueScale.axis === 'y' && !valueScale.options.reverse && rows.every(({ sign }) => sign > 0);
  const lines: Row[] = [];
  return rows.map((row) => {
    const target = targets.get(row.meta);
    const fill = target && { target, role: roleOf(row, target, lines, startsAtAxis) };
    if (row.meta.dataset) lines.push(row);
    const labels = hasLabels ? readLabels(row.meta) : undefined;
    return { ...row, styles: stylesOf(row.meta), fill, labels };
  });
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
