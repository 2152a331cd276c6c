import { checkOptions, isRecord, nested, oneOf, type Rule, rule } from '../input/check.ts';
import { METHODS, sharedRules } from '../input/shared-options.ts';
import type { WiggleOrderSettings } from './types.ts';

// A legend may show a number as a series' name, so a number may name it.
const names = rule(
  'an array of series names',
  (value) =>
    Array.isArray(value) &&
    value.every((name) => typeof name === 'string' || typeof name === 'number'),
);

const rules: Record<string, Rule> = {
  method: oneOf(...METHODS, 'milp'),
  ...sharedRules,
  order: names,
  previous: names,
  pin: nested('wiggleOrder.pin', { bottom: names, top: names }),
  legend: oneOf('input', 'stack'),
};

/** Reads any form of `wiggleOrder` as settings. Returns undefined if it is off; throws if it is bad. */
export function readSettings(option: unknown): WiggleOrderSettings | undefined {
  if (option === false || option == null) return;
  if (option === true) return {};
  const settings = isRecord(option)
    ? option
    : { [Array.isArray(option) ? 'order' : 'method']: option };
  checkOptions(settings, rules, 'wiggleOrder');
  const { bottom, top } = (settings as WiggleOrderSettings).pin ?? {};
  const twice = bottom?.find((name) => top?.map(String).includes(`${name}`));
  if (twice !== undefined) throw new RangeError(`wiggleOrder.pin holds "${twice}" twice`);
  return settings;
}

/** The series names that the settings mention. */
export function namesIn({ order = [], pin }: WiggleOrderSettings): string[] {
  return [order, pin?.bottom ?? [], pin?.top ?? []].flat().map(String);
}
