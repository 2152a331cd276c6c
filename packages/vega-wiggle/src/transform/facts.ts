// Completes, from the rows, what `compiled/facts` has read of a spec, and puts it in core's terms.
import { isClear, type SeriesFacts, type StackFacts, type ValueAxis } from 'wiggle-core/charts';
import type { Accessor } from './dataflow.ts';
import { groupBy, readsOnly, toKey } from './keys.ts';
import type { Parameters } from './parameters.ts';
import type { RowSeries } from './series.ts';
import { tallestOf } from './stacking.ts';
import type { Table } from './table.ts';

const PERCENT = 100;

/** Adds each series' facts to it, and returns those of the stack. */
export function addFacts(series: RowSeries[], table: Table, parameters: Parameters): StackFacts {
  const { facts = {}, together = [], trim } = parameters;
  const alike = groupBy(series, ({ row }) => trim?.(row));
  const [usual] = [...alike.values()].sort((a, b) => b.length - a.length);
  for (const one of series) {
    const hidesOthers = one.entries.some(({ value }) => Number.isNaN(value));
    Object.assign(one, paintOf(one, table, parameters), {
      kind: facts.gaps && 'area',
      gaps: markGaps(one, parameters),
      trim: alike.get(trim?.(one.row)) === usual ? undefined : `${trim?.(one.row)}`,
      hold: hidesOthers
        ? 'it has a value that is no number, which hides those above it'
        : undefined,
    });
  }
  return {
    hold: facts.hold,
    caution: facts.caution,
    axis: axisOf(table, parameters),
    zerosCrossSigns: facts.gaps && 'upwards',
    ties: together
      .flatMap((field) => [
        ...groupBy([...series.keys()], (s) => toKey(field(series[s].row))).values(),
      ])
      .filter((group) => group.length > 1)
      .map((group) => ({
        rule: 'together',
        series: group,
        reason: 'it shares a label with others',
      })),
  };
}

function paintOf(one: RowSeries, { fields }: Table, { color, visible }: Parameters): SeriesFacts {
  const valuesOf = (accessor?: Accessor): unknown[] => {
    if (!accessor) return [];
    if (readsOnly(accessor, fields)) return [accessor(one.row)];
    const found = new Set<unknown>();
    for (const { row, point, value } of one.entries) {
      if (value && point.index !== undefined) found.add(accessor(row));
    }
    return [...found];
  };
  const colors = valuesOf(color);
  const isUnpainted = colors.some(isClear) || !valuesOf(visible).every(Boolean);
  return {
    color: colors.length === 1 ? colors[0] : undefined,
    paint: isUnpainted ? 'none' : 'fill',
  };
}

/** Puts NaN among a path's values where it is not drawn down to 0, and says how it is drawn there. */
function markGaps(
  { entries, values }: RowSeries,
  { facts, field }: Parameters,
): SeriesFacts['gaps'] {
  const { atNull, withoutRow } = facts?.gaps ?? {};
  let gaps: SeriesFacts['gaps'];
  if (withoutRow) {
    const present = new Uint8Array(values.length);
    for (const { point } of entries) present[point.index ?? -1] = 1;
    for (let t = 0; t < values.length; t++) if (!present[t]) values[t] = NaN;
    if (present.includes(0)) gaps = withoutRow;
  }
  for (const { row, point, value } of atNull ? entries : []) {
    if (value !== 0 || point.index === undefined || field?.(row) !== null) continue;
    values[point.index] ||= NaN;
    gaps ??= atNull;
  }
  return gaps;
}

/** Core measures a 100% stack in percent, and a centred one from its middle. */
function axisOf({ points }: Table, { facts, limits = [], offset }: Parameters): ValueAxis {
  const middle = offset === 'center' && limits.length > 0 ? tallestOf(points) / 2 : 0;
  const [min, max] = [limits[0], limits.at(-1)].map((limit) =>
    typeof limit === 'number'
      ? offset === 'normalize'
        ? limit * PERCENT
        : limit - middle
      : undefined,
  );
  const isReversed = min !== undefined && max !== undefined && min > max;
  return { min: isReversed ? max : min, max: isReversed ? min : max, log: facts?.log };
}
