export { heuristic, type Solver } from './heuristic.ts';
export { OPTIMALITY_GAP, search } from './search.ts';
