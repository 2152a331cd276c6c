import { type FreeLayers, interact } from '../exact/free-layers.ts';
import type { Precedence } from '../exact/free-rules.ts';
import { type Formulation, Program, type Term } from './program.ts';

/** A row that prices one layer in one step, and its columns for leaving the bounds either way. */
interface Excess {
  row: number;
  over: number;
  under: number;
}

/**
 * The paper's program, made small. There is one binary per pair of layers, and none for most pairs
 * that never meet. Since |D| + |D + d| = max(|2D + d|, |d|), a layer needs one ranged row per step,
 * and none where it has no weight or where the sign of 2D + d is the same in every order.
 */
export function tightFormulation(
  layers: FreeLayers,
  names: number[],
  ruled: Precedence[],
): Formulation {
  const { slopes, weights, ground } = layers;
  const program = new Program();
  const x = addOrdering(program, layers, names, ruled);
  const excesses: Excess[] = [];

  for (const f of slopes.keys()) {
    for (const [j, weight] of weights[f].entries()) {
      if (weight === 0) continue;
      // 2D + d, as a constant plus terms.
      let constant = 2 * ground[j] + slopes[f][j];
      const terms: Term[] = [];
      for (const g of slopes.keys()) {
        const pull = 2 * slopes[g][j];
        if (g === f || pull === 0) continue;
        if (g > f) constant += pull;
        terms.push([x[f].get(g) as number, g < f ? pull : -pull]);
      }
      const least = terms.reduce((sum, [, pull]) => sum + Math.min(pull, 0), constant);
      const most = terms.reduce((sum, [, pull]) => sum + Math.max(pull, 0), constant);
      const own = Math.abs(slopes[f][j]);

      if (least >= own || most <= -own) {
        const sign = least >= own ? 1 : -1;
        program.offset += sign * weight * constant;
        for (const [column, pull] of terms) program.costs[column] += sign * weight * pull;
        continue;
      }
      program.offset += weight * own;
      if (least >= -own && most <= own) continue;

      const unit = Math.max(...terms.map(([, pull]) => Math.abs(pull)));
      const over = program.addReal(`over_${names[f]}_${j}`, weight * unit);
      const under = program.addReal(`under_${names[f]}_${j}`, weight * unit);
      const scaled = terms.map(([column, pull]): Term => [column, pull / unit]);
      excesses.push({ row: program.rowLower.length, over, under });
      program.addRow(
        (-own - constant) / unit,
        [...scaled, [over, -1], [under, 1]],
        (own - constant) / unit,
      );
    }
  }

  return {
    program,
    has: (f, g) => x[f].has(g),
    below: (f, g) => ({ constant: f < g ? 0 : 1, term: [x[f].get(g) as number, f < g ? 1 : -1] }),
    solutionFor(order) {
      const solution = new Float64Array(program.names.length);
      for (const [f, columns] of x.entries()) {
        for (const [g, column] of columns) {
          if (f < g) solution[column] = Number(order.indexOf(f) < order.indexOf(g));
        }
      }
      for (const { row, over, under } of excesses) {
        const value = program.activity(row, solution);
        solution[over] = Math.max(value - program.rowUpper[row], 0);
        solution[under] = Math.max(program.rowLower[row] - value, 0);
      }
      return solution;
    },
  };
}

/**
 * Adds the binaries "f lies below g", for f < g, and rows that rule out cycles. In a chordal graph
 * it is enough to rule out cyclic triangles, so the graph of interacting or ruled pairs is made chordal:
 * a layer with the fewest neighbours is removed, and its neighbours are joined.
 */
function addOrdering(
  program: Program,
  layers: FreeLayers,
  names: number[],
  ruled: Precedence[],
): Map<number, number>[] {
  const rest = new Set(layers.slopes.keys());
  const x = layers.slopes.map(() => new Map<number, number>());
  const join = (f: number, g: number): number => {
    const column = x[f].get(g) ?? program.addBinary(`x_${names[f]}_${names[g]}`);
    x[f].set(g, column);
    x[g].set(f, column);
    return column;
  };
  for (const f of rest) for (const g of rest) if (f < g && interact(layers, f, g)) join(f, g);
  for (const [f, g] of ruled) join(Math.min(f, g), Math.max(f, g));

  const neighbours = (f: number): number[] => [...x[f].keys()].filter((g) => rest.has(g));
  while (rest.size > 0) {
    const next = [...rest].reduce((f, g) => (neighbours(g).length < neighbours(f).length ? g : f));
    rest.delete(next);
    const around = neighbours(next);
    for (const [i, one] of around.entries()) {
      for (const other of around.slice(0, i)) {
        const [f, g, h] = [next, one, other].sort((a, b) => a - b);
        program.addRow(
          0,
          [
            [join(f, g), 1],
            [join(g, h), 1],
            [join(f, h), -1],
          ],
          1,
        );
      }
    }
  }
  return x;
}
