import { isFieldDef, type Unit } from '../lite/units.ts';
import { stackedDomains, type TracedMark } from './trace.ts';
import type { ScaleSpec, StackSpec, ValueRef } from './types.ts';

export const COLOR_CHANNELS = ['fill', 'stroke', 'opacity'] as const;

/** The fields that tell a stack's series apart, colour first. */
export function seriesFields(traced: TracedMark, stack: StackSpec, { encoding }: Unit): string[] {
  const sorted = stack.sort.field;
  const colors = COLOR_CHANNELS.flatMap((channel) => scaled(traced, [channel])?.field ?? []);
  const paths = traced.paths?.groupby;

  // Unless something sets an order, Vega-Lite sorts by all fields that split the stack. For bars
  // those include fields such as `href` that differ from row to row, so colour is trusted more.
  const hasOrder =
    [encoding.order].flat().some(isFieldDef) || sorted.some((name) => name.endsWith('_sort_index'));
  const fields = hasOrder
    ? [...colors, ...(paths ?? []).filter((name) => !sorted.includes(name))]
    : [
        ...colors.filter((name) => sorted.includes(name)),
        ...(paths ?? (encoding.detail ? sorted : [])),
      ];
  const series = fields.filter((name) => name !== stack.field && !stack.groupby.includes(name));
  return series.length > 0 ? [...new Set(series)] : sorted;
}

interface Axes {
  /** The scale that the stack grows along. */
  value?: ScaleSpec;
  /** The scale that its points lie along. */
  point?: ScaleSpec;
  /** Whether the eye, going from the top or from the left, meets the highest values first. */
  topFirst: boolean;
}

export function axesOf(traced: TracedMark & { stack: StackSpec }): Axes {
  const { mark, stack } = traced;
  const isHorizontal = [mark.encode?.update?.x ?? []]
    .flat()
    .some(({ field }) => field === stack.as[1]);
  const [along, across] = isHorizontal ? 'xy' : 'yx';
  const value = scaleOf(traced, [along]);
  const point = scaleOf(traced, [across, `${across}c`]);
  return { value, point, topFirst: isHorizontal === (value?.reverse === true) };
}

/** The `domain` parameter of `wigglestack` that puts the points in the order of their axis. */
export function pointDomain(traced: TracedMark, scale: ScaleSpec | undefined): unknown {
  if (scale?.type !== 'band' && scale?.type !== 'point') return undefined;
  // A domain that is read from stacked data cannot feed the stack. Vega-Lite makes such a domain
  // only for the two orders that `wigglestack` knows by name.
  const isUsable =
    traced.groups[0].scales?.includes(scale) &&
    !scale.domainRaw &&
    stackedDomains(scale, traced).length === 0;
  if (isUsable) return { signal: `domain(${JSON.stringify(scale.name)})` };
  return scale.domain?.sort ? 'ascending' : 'input';
}

/** Whether a scale would keep the bands' thickness, and keep them in sight, on another baseline. */
export function followsBaseline(scale: ScaleSpec | undefined): boolean {
  return (
    scale?.type === 'linear' &&
    Boolean(scale.domain?.data ?? scale.domain?.fields?.some((part) => part.data)) &&
    (scale.domainMin ?? scale.domainMax) === undefined
  );
}

export function scaleOf(traced: TracedMark, channels: string[]): ScaleSpec | undefined {
  const name = scaled(traced, channels)?.scale;
  return traced.groups.flatMap(({ scales = [] }) => scales).find((scale) => scale.name === name);
}

/** Bars with round corners leave their position to a group around them. */
export function scaled({ mark, groups }: TracedMark, channels: string[]): ValueRef | undefined {
  return [mark, ...groups]
    .flatMap(({ encode }) => channels.flatMap((channel) => encode?.update?.[channel] ?? []))
    .find((ref) => ref.scale && (ref.field ?? ref.signal));
}
