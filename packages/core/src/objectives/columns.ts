import type { Table } from '../input/table.ts';
import { LANES, type Layout, planLayout } from '../kernel/layout.ts';
import type { CostOptions } from '../types.ts';
import { measuresOf, type Section } from './criteria.ts';

/** How the steps in time of each criterion and side make up a row of the model. */
export interface Columns {
  /** Above (1) and below (−1) the baseline, as far as the data go there. */
  sides: number[];
  sections: Section[];
  /** The columns of all sections. A row of split slopes repeats them for each part. */
  width: number;
  layout: Layout;
}

export function planColumns(table: Table, options: CostOptions, parts = 1): Columns {
  const steps = table.rates.length;
  const sides = table.min < 0 ? (table.max > 0 ? [1, -1] : [-1]) : [1];
  const measures = measuresOf(options);
  const { p } = measures[0];
  const sections: Section[] = [];
  let width = 0;
  let squaredFrom = 0;
  for (const measure of measures) {
    for (const side of sides) {
      sections.push({ measure, side, start: width, end: width + steps });
      width += LANES * Math.ceil(steps / LANES);
    }
    if (measure.p === p) squaredFrom = width;
  }
  const stride = parts * width;
  if (squaredFrom === width) squaredFrom = stride;
  const layout = planLayout(table.series.length + 1, stride, squaredFrom, p);
  return { sides, sections, width, layout };
}
