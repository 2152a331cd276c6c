export { exportMilp } from './export-milp.ts';
export type { MilpOptions } from './request.ts';
export { solveMilp } from './solve-milp.ts';
