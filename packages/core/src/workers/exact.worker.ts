import { solveExactly } from '../exact/exact.ts';
import { readRequest } from '../input/request.ts';
import { serve } from './serve.ts';

serve(({ series, options, breaks }) => solveExactly(readRequest(series, options, breaks)));
