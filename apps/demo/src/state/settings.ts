import { hasNegatives, isCrowded } from '../data/traits.ts';
import type { Table } from '../data/types.ts';
import type { Method, Shape, State } from './link.ts';

/** What the controls set. */
export type Settings = Pick<State, 'method' | 'objective' | 'shape' | 'legend' | 'bottom' | 'top'>;

/** The values of the controls that cannot be used, each with the reason. */
export type Obstacles = Partial<Record<Method | Shape | 'stack', string>>;

export interface Resolved {
  settings: Settings;
  obstacles: Obstacles;
}

const NEGATIVE = 'Negative values need a plain stack.';

/** Replaces what a view, the data or another setting rules out. The link keeps what was asked for. */
export function resolve(state: State, table: Table, ofView: Obstacles): Resolved {
  const obstacles = { ...ofView };
  if (hasNegatives(table)) {
    obstacles.percent ??= NEGATIVE;
    obstacles.stream ??= NEGATIVE;
  }
  if (isCrowded(table)) obstacles.stack ??= 'There are too many series for a legend.';
  const shape = obstacles[state.shape] ? 'stacked' : state.shape;
  if (shape === 'stream') obstacles.milp ??= 'The MILP needs a fixed baseline.';
  if (state.objective === 'continuity')
    obstacles.milp ??= 'The MILP is linear, and continuity is not.';

  const known = (name: string): string =>
    table.series.some((one) => one.name === name) ? name : '';
  const settings: Settings = {
    method: obstacles[state.method] ? 'auto' : state.method,
    objective: state.objective,
    shape,
    legend: obstacles.stack ? 'input' : state.legend,
    bottom: known(state.bottom),
    top: state.top === state.bottom ? '' : known(state.top),
  };
  return { settings, obstacles };
}

export const isProof = (method: Method): method is 'exact' | 'milp' =>
  method === 'exact' || method === 'milp';
