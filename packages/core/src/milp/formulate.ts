import { freeLayersOf } from '../exact/free-layers.ts';
import type { Stack } from '../solvers/stack.ts';
import { paperFormulation } from './paper.ts';
import type { Formulation } from './program.ts';
import { tightFormulation } from './tight.ts';

export type FormulationName = 'tight' | 'paper';

/** The program whose objective is the stack's cost times `scale`. */
export function formulate(
  stack: Stack,
  name: FormulationName | undefined,
  scale: number,
): Formulation {
  const build = name === 'paper' ? paperFormulation : tightFormulation;
  const formulation = build(freeLayersOf(stack), stack.layers);
  const { program } = formulation;
  program.offset = (program.offset + stack.fixedCost) * scale;
  for (const column of program.costs.keys()) program.costs[column] *= scale;
  return formulation;
}

/** Solvers' tolerances are absolute, and suit an objective of about this size. */
export const OBJECTIVE_SIZE = 1e6;
