import { hasNegatives, isCrowded } from '../data/traits.ts';
import type { Table } from '../data/types.ts';
import { type Method, type Shape, SIMPLE_ORDERS, type SimpleOrder, type State } from './link.ts';

/** What the controls set. */
export interface Settings
  extends Pick<State, 'method' | 'objective' | 'shape' | 'p' | 'legend' | 'bottom' | 'top'> {
  /** The names in each group that stays together. */
  together?: string[][];
}

/** The values of the controls that cannot be used, each with the reason. */
export type Obstacles = Partial<Record<Method | Shape | 'stack' | 'together', string>>;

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
  const [bottom, top] = [known(state.bottom), state.top === state.bottom ? '' : known(state.top)];
  const together = table.groups?.map(({ members }) => members).filter(({ length }) => length > 1);
  if (together?.some((members) => members.includes(bottom) && members.includes(top))) {
    obstacles.together = 'A group cannot stay together with members pinned at both ends.';
  }
  const settings: Settings = {
    method: obstacles[state.method] ? 'auto' : state.method,
    objective: state.objective,
    shape,
    p: shape === 'stream' ? state.p : 1,
    legend: obstacles.stack ? 'input' : state.legend,
    bottom,
    top,
    together: state.groups === 'together' && !obstacles.together ? together : undefined,
  };
  return { settings, obstacles };
}

export const isSimple = (method: Method): method is SimpleOrder =>
  SIMPLE_ORDERS.some((order) => order === method);

/** For the views that call core, which has no simple orders. */
export const NO_SIMPLE_ORDERS: Obstacles = Object.fromEntries(
  SIMPLE_ORDERS.map((order) => [order, 'Simple orders belong to the chart plugins.']),
);

export const isProof = (method: Method): method is 'exact' | 'milp' =>
  method === 'exact' || method === 'milp';
