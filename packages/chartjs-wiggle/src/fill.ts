import type { ChartMeta, FillTarget, LineOptions } from 'chart.js';
import { setFillTarget } from './internals.ts';
import type { Band, Stack } from './read.ts';

/**
 * Points each band of an arranged stack at its real neighbour, as fills such as `'-1'` go by array
 * index. Fills that all run to the axis need no help: each is painted over by those beneath it.
 */
export function retargetFills(stack: Stack, sequence: ChartMeta[]): void {
  const members = new Set(stack.group.metas);
  const fills = stack.group.metas.map(fillOf);
  const toNeighbour = (fill: FillTarget): boolean =>
    fill === 'stack' || /^[+-]\d/.test(`${fill}`) || isMember(fill, stack.group.metas);
  if (members.size < 2 || !fills.some(toNeighbour)) return;

  const floor = isBoundary(fills[0]) ? fills[0] : 'origin';
  const canTrace = suitsStackFill(stack);
  const bands = new Map(stack.series.map((band) => [band.meta, band]));
  const beneath: Band[] = [];
  // Hidden datasets take part too, as they are still painted while they fade out.
  for (const meta of sequence.filter((candidate) => members.has(candidate))) {
    const band = bands.get(meta);
    const fill = fillOf(meta);
    if (fill === 'stack' ? !canTrace : toNeighbour(fill) || fill === 'origin' || fill === floor) {
      setFillTarget(meta, targetOf(band, beneath, canTrace) ?? floor);
    }
    if (band && meta.dataset) beneath.push(band);
  }
}

/**
 * The nearest band beneath of the same sign. Where a gap in it would leave a hole, the fill traces
 * the stack instead or, failing that, reaches on down behind it.
 */
function targetOf(
  band: Band | undefined,
  beneath: Band[],
  canTrace: boolean,
): FillTarget | undefined {
  if (!band) return beneath.at(-1)?.meta.index;
  const sameSign = beneath.filter(({ sign }) => sign * band.sign >= 0);
  const support = sameSign.findLastIndex((below) => !leavesHole(below, band));
  const skips = support < sameSign.length - 1;
  return skips && canTrace && sameSign.every(isStraight) ? 'stack' : sameSign[support]?.meta.index;
}

function lineOptions(meta: ChartMeta): Partial<LineOptions> {
  return meta.dataset?.options ?? {};
}

function fillOf(meta: ChartMeta): FillTarget {
  const { fill } = lineOptions(meta);
  const target = (fill as { target?: FillTarget } | undefined)?.target ?? (fill as FillTarget);
  return target === true ? 'origin' : target;
}

function isMember(fill: FillTarget, metas: ChartMeta[]): boolean {
  return metas.some(({ index }) => `${index}` === `${fill}`);
}

function isBoundary(fill: FillTarget): boolean {
  return fill === 'start' || fill === 'end' || (fill as { value?: number })?.value !== undefined;
}

/** `fill: 'stack'` traces all earlier lines of the scale, and then the bottom of the chart. */
function suitsStackFill({ series, group: { valueScale } }: Stack): boolean {
  return (
    valueScale.axis === 'y' &&
    !valueScale.options.reverse &&
    series.every(({ meta, sign }) => meta.type === 'line' && sign > 0) &&
    valueScale.getMatchingVisibleMetas('line').length === series.length
  );
}

/** `fill: 'stack'` traces with straight lines, which would stray from curves and steps. */
function isStraight({ meta }: Band): boolean {
  const { tension, stepped, cubicInterpolationMode } = lineOptions(meta);
  return !tension && !stepped && cubicInterpolationMode !== 'monotone';
}

/** Whether the line of `below` is absent somewhere under `band`, which is then not filled. */
function leavesHole(below: Band, band: Band): boolean {
  const isValue = (value: number): boolean => !Number.isNaN(value);
  const breaks = below.hasNulls && lineOptions(below.meta).spanGaps !== true;
  const first = below.values.findIndex(isValue);
  const last = below.values.findLastIndex(isValue);
  if (!breaks && first === 0 && last === below.values.length - 1) return false;
  return band.values.some(
    (value, t) => isValue(value) && !isValue(below.values[t]) && (breaks || t < first || t > last),
  );
}
