import { isList, nested, oneOf, type Rule, rule } from './check.ts';
import { METHODS, sharedRules } from './shared-options.ts';

const list = rule('an array', isList);
const lists = rule('an array of arrays', (value) => Array.isArray(value) && value.every(isList));

/** The options of `orderSeries`. The other functions accept them too, so one object serves all. */
export const orderRules: Record<string, Rule> = {
  method: (value) =>
    value === 'milp'
      ? 'a synchronous one (for the MILP, call solveMilp)'
      : oneOf(...METHODS)(value),
  ...sharedRules,
  x: list,
  pin: nested('pin', { bottom: list, top: list }),
  keep: nested('keep', { inPlace: list, inOrder: lists, together: lists, apart: lists }),
  previous: list,
  onProgress: rule('a function', (value) => typeof value === 'function'),
};
