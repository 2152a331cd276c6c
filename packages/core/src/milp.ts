export { exportMilp } from './milp/export-milp.ts';
export type { MilpOptions } from './milp/request.ts';
export { solveMilp } from './solve-milp.ts';
export { setHighsUrl } from './workers/find-highs.ts';
