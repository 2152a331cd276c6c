import type { Scale } from 'chart.js';
import type { Offset } from 'wiggle-core';
import { bordersOf } from 'wiggle-core/charts';
import type { Group } from './groups.ts';
import type { Row } from './values.ts';

type Annotation = Record<string, unknown>;

/** What chartjs-plugin-annotation draws at a value of this axis. */
function annotationsOn({ chart, axis, id }: Scale): Annotation[] {
  const plugins = chart.config.options?.plugins as
    | { annotation?: { annotations?: Record<string, Annotation | undefined> } }
    | undefined;
  const isOnAxis = (mark: Annotation): boolean =>
    mark.scaleID === id ||
    ((mark[`${axis}ScaleID`] ?? id) === id &&
      ['Value', 'Min', 'Max'].some((key) => mark[`${axis}${key}`] != null));
  return Object.values(plugins?.annotation?.annotations ?? {}).filter(
    (mark): mark is Annotation => !!mark && mark.display !== false && isOnAxis(mark),
  );
}

/** Whether an annotation would be false in a shape. A line or box up to 100 may mean per cent. */
export function isAnnotatedAgainst(offset: Offset, valueScale: Scale): boolean {
  const { axis } = valueScale;
  const isShare = (mark: Annotation): boolean =>
    (mark.type === 'line' || mark.type === 'box') &&
    [mark.value, mark[`${axis}Min`], mark[`${axis}Max`]].every((at) => !(Number(at) > 100));
  return annotationsOn(valueScale).some((mark) => offset !== 'normalize' || !isShare(mark));
}

/**
 * The datasets on whose bands chartjs-plugin-annotation puts a point or a label. It goes by value,
 * so it would stay behind. One at the end of its column marks the total, which no order changes.
 */
export function findAnnotated(
  rows: Row[],
  positions: Float64Array,
  { indexScale, valueScale }: Group,
): Set<Row> {
  const marks = annotationsOn(valueScale).filter(
    ({ type }) => type === 'point' || type === 'label',
  );
  if (marks.length === 0) return new Set();

  const borders = bordersOf(rows, { order: [...rows.keys()] });
  const annotated = marks.flatMap((mark) => {
    const value = mark[`${valueScale.axis}Value`] as number;
    const place = mark[`${indexScale.axis}Value`];
    const position = (
      typeof place === 'string' ? indexScale.parse(place) : Number(place)
    ) as number;
    const t = positions.findIndex((other) => other >= position);
    const shares = borders.map(({ start, end }) => (value - start[t]) / (end[t] - start[t]));
    const isTotal = !borders.some(({ end }) => end[t] / value > 1);
    return isTotal ? [] : rows.filter((_, s) => shares[s] > 0 && shares[s] <= 1);
  });
  return new Set(annotated);
}
