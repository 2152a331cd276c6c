import type { Table } from '../input/table.ts';
import { type Layout, planLayout } from '../kernel/layout.ts';
import { type Workspace, withWorkspace } from '../kernel/workspace.ts';
import type { CostOptions } from '../types.ts';
import { type Measure, measuresOf, type Section } from './criteria.ts';
import { centeredBaseline, heightsOf } from './heights.ts';
import { balanceMix } from './mix.ts';
import { scaleSlopes } from './slope-scale.ts';
import { streamFitter } from './stream-baseline.ts';
import { type Survey, surveyLayers } from './survey.ts';

/**
 * Every objective in one form. With slopes d, weights w, and D the slope of the baseline plus
 * those of the layers beneath it, layer f costs
 *
 *     Σ_j w[f][j] · (|D[j]|^p + |D[j] + d[f][j]|^p).
 *
 * Each border's weight is split between the two layers that share it, as in the paper's MILP, so a
 * layer's cost depends on the set beneath it and not on that set's order.
 */
export interface Model extends Workspace, Survey {
  layout: Layout;
  /**
   * The number of series. Layer `count` is a flat stand-in for what lies outside the stack: where
   * borders are unweighted, it bears the missing half of the lowest and the highest border.
   */
  count: number;
  /** Converts a cost to the data's units. */
  toUnits(cost: number): number;
  /** For streamgraphs: sets the baseline to the best one for a complete or partial order. */
  fitBaseline?(order: readonly number[]): void;
}

/** Builds the model of a table and lends it to `use`; its memory is reused afterwards. */
export function withModel<T>(table: Table, options: CostOptions, use: (model: Model) => T): T {
  const { rates } = table;
  const count = table.series.length;
  const measures = measuresOf(options);
  const { sections, layout } = plan(table, measures);

  return withWorkspace(layout, (workspace) => {
    const { doubles } = workspace;
    const part = (row: number, { start, end }: Section): Float64Array =>
      doubles.subarray(row + start, row + end);
    const heights = heightsOf(table, options.offset);

    for (const section of sections) {
      const { measure, side } = section;
      for (let f = 0; f <= count; f++) {
        const weights = part(layout.weights + f * layout.stride, section);
        if (f < count) {
          const row = heights.of(f, side);
          measure.slopes(row, part(f * layout.stride, section), rates);
          measure.weights(row, weights, rates, heights.tallest);
        } else if (measure.degree === 0) {
          measure.weights(new Float64Array(table.points), weights, rates, 0);
          for (let j = 0; j < weights.length; j++) weights[j] /= 2;
        }
      }
    }

    const [{ p, degree }] = measures;
    const isMix = measures.length > 1;
    const slopeScale = isMix || p > 2 ? scaleSlopes(doubles, layout, isMix) : 1;

    const setBaseline = (baseline: Float64Array): void => {
      for (const section of sections) {
        const base = part(layout.base, section);
        section.measure.slopes(baseline, base, rates);
        for (let j = 0; j < base.length; j++) base[j] *= section.side * slopeScale;
      }
    };
    if (options.offset === 'center') setBaseline(centeredBaseline(table, heights));
    const fit = options.offset === 'wiggle' ? streamFitter(table, options) : undefined;

    if (isMix) balanceMix(doubles, layout, count, sections);
    const unit = isMix
      ? 0
      : (p + degree) * heights.exponent + p * Math.round(-Math.log2(slopeScale));

    return use({
      ...workspace,
      ...surveyLayers(workspace, layout, count + 1),
      layout,
      count,
      // In two halves, since 2^unit alone may overflow where the product does not.
      toUnits: (cost) => cost && cost * 2 ** Math.floor(unit / 2) * 2 ** Math.ceil(unit / 2),
      fitBaseline: fit && ((order) => setBaseline(fit(order))),
    });
  });
}

function plan(table: Table, measures: Measure[]): { sections: Section[]; layout: Layout } {
  const steps = table.rates.length;
  const sides = table.min < 0 ? (table.max > 0 ? [1, -1] : [-1]) : [1];
  const { p } = measures[0];
  const sections: Section[] = [];
  let stride = 0;
  let squaredFrom = 0;
  for (const measure of measures) {
    for (const side of sides) {
      sections.push({ measure, side, start: stride, end: stride + steps });
      stride += steps + (steps % 2);
    }
    if (measure.p === p) squaredFrom = stride;
  }
  return { sections, layout: planLayout(table.series.length + 1, stride, squaredFrom, p) };
}
