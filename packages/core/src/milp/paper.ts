import type { FreeLayers } from '../exact/free-layers.ts';
import { type Formulation, Program, type Term } from './program.ts';

/** Solvers' tolerances on rows are absolute, and suit heights that change by up to about this. */
const HEIGHT_SIZE = 1e4;

/**
 * Section 5.1 of the paper, row for row. Heights count from each layer's first one, which moves y
 * by a constant and changes no difference of two y, and are in a unit that suits a solver.
 */
export function paperFormulation(free: FreeLayers, names: number[]): Formulation {
  const { slopes, weights, ground } = inHandyUnits(free);
  const program = new Program();
  const layers = [...slopes.keys()];
  const others = (f: number): number[] => layers.filter((g) => g !== f);
  const x = layers.map((f) =>
    layers.map((g) => (f === g ? -1 : program.addBinary(`x_${names[f]}_${names[g]}`))),
  );
  const sumOf = (...columns: number[]): Term[] => columns.map((column) => [column, 1]);

  for (const f of layers) {
    for (const g of layers.slice(f + 1)) {
      program.addRow(1, sumOf(x[f][g], x[g][f]), 1); // (SYM)
      for (const h of others(g).filter((layer) => layer > f)) {
        program.addRow(-Infinity, sumOf(x[f][g], x[g][h], x[h][f]), 2); // (TRANS)
      }
    }
  }

  const heights = slopes.map(integrate);
  const groundHeights = integrate(ground);
  for (const f of layers) {
    const y = groundHeights.map((base, j) => {
      const column = program.addReal(`y_${names[f]}_${j}`, 0, -Infinity);
      const below = others(f).map((g): Term => [x[g][f], -heights[g][j]]);
      program.addRow(base + heights[f][j], [[column, 1], ...below], base + heights[f][j]); // (FIXY)
      return column;
    });
    for (const [j, slope] of slopes[f].entries()) {
      const above = program.addReal(`zabv_${names[f]}_${j}`, weights[f][j]);
      const below = program.addReal(`zbel_${names[f]}_${j}`, weights[f][j]);
      for (const sign of [1, -1]) {
        const rise: Term[] = [
          [y[j + 1], sign],
          [y[j], -sign],
        ];
        program.addRow(0, [[above, 1], ...rise], Infinity); // (Z1), (Z2)
        program.addRow(sign * slope, [[below, 1], ...rise], Infinity); // (Z3), (Z4)
      }
    }
  }
  return { program, has: () => true, below: (f, g) => ({ constant: 0, term: [x[f][g], 1] }) };
}

/** Scales the slopes by a power of two, and the weights against it, which changes no cost. */
function inHandyUnits(layers: FreeLayers): FreeLayers {
  const widest = layers.slopes.flatMap(integrate).reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  const factor = widest > 0 ? 2 ** Math.floor(Math.log2(HEIGHT_SIZE / widest)) : 1;
  return {
    ...layers,
    slopes: layers.slopes.map((row) => row.map((slope) => slope * factor)),
    weights: layers.weights.map((row) => row.map((weight) => weight / factor)),
    ground: layers.ground.map((slope) => slope * factor),
  };
}

function integrate(slopes: Float64Array): number[] {
  const heights = [0];
  for (const [j, slope] of slopes.entries()) heights.push(heights[j] + slope);
  return heights;
}
