import { solveHere } from '../milp/solve.ts';
import { serve } from './serve.ts';

serve(solveHere);
