import type { Highs } from 'highs';
import type { Program } from './program.ts';

export interface Run {
  start?: Float64Array;
  timeLimitMs: number;
  onSolution(solution: Float64Array): void;
  onBound(bound: number): void;
}

/** Solves a program until the gap is closed or the time is up. Reports the final state too. */
export function runHighs(highs: Highs, program: Program, run: Run): void {
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  const numCols = program.names.length;
  const numRows = program.rowLower.length;
  const { starts, indices, values, isBinary } = program;
  const model = highs.createModel({
    numCols,
    numRows,
    offset: program.offset,
    colCost: program.costs,
    colLower: program.columnLower,
    colUpper: isBinary.map((binary) => (binary ? 1 : Infinity)),
    rowLower: program.rowLower,
    rowUpper: program.rowUpper,
    matrix: { format: 'csr', numCols, numRows, starts, indices, values },
    integrality: Int32Array.from(isBinary, Number),
  });
  try {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_feasibility_tolerance: 1e-8,
      small_matrix_value: 1e-12,
      time_limit: Math.min(run.timeLimitMs / 1000, 1e9),
    });
    if (run.start) {
      model.setSolution({ colValue: run.start });
      // The start is nearly always optimal, so looking for better ones only takes time.
      model.options.set({
        mip_heuristic_effort: 0,
        mip_heuristic_run_rins: false,
        mip_heuristic_run_rens: false,
        mip_heuristic_run_root_reduced_cost: false,
        mip_heuristic_run_feasibility_jump: false,
      });
    }
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) =>
        void (data.mip_solution && run.onSolution(data.mip_solution)),
      [callbackType.mipInterrupt]: ({ data }) => void run.onBound(data.mip_dual_bound ?? 0),
    });
    if (status !== modelStatus.optimal && status !== modelStatus.timeLimit) {
      throw new Error(`HiGHS ended with model status ${status}`);
    }
    if (model.info.get('primal_solution_status') === solutionStatus.feasible) {
      run.onSolution(model.getSolution().colValue);
    }
    run.onBound(Number(model.info.get('mip_dual_bound')));
  } finally {
    model.dispose();
  }
}
