import { bordersOf } from 'wiggle-core/charts';
import type { Group } from './groups.ts';
import type { Row } from './values.ts';

type Annotation = Record<string, unknown>;

/**
 * The datasets on whose bands chartjs-plugin-annotation puts a point or a label. It goes by value,
 * so it would stay behind. One at the end of its column marks the total, which no order changes.
 */
export function findAnnotated(
  rows: Row[],
  positions: Float64Array,
  { indexScale, valueScale }: Group,
): Set<Row> {
  const plugins = valueScale.chart.config.options?.plugins as
    | { annotation?: { annotations?: Record<string, Annotation | undefined> } }
    | undefined;
  const marks = Object.values(plugins?.annotation?.annotations ?? {}).filter(
    (mark): mark is Annotation =>
      (mark?.type === 'point' || mark?.type === 'label') &&
      (mark[`${valueScale.axis}ScaleID`] ?? valueScale.id) === valueScale.id,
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
