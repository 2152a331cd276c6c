import type { Spec } from 'vega';
import type { Tags } from '../lite/tag.ts';
import type { OptionHolder } from '../lite/units.ts';
import { warn } from '../warn.ts';
import { axesOf } from './channels.ts';
import { needsCell, plainName } from './expressions.ts';
import { hoistStack } from './facets.ts';
import { readFacts } from './facts/index.ts';
import { sortLegend } from './legend.ts';
import { guardNames } from './names.ts';
import { type Plan, planStacks, readMarks } from './plan.ts';
import { followOffset, shapeCells } from './shape.ts';
import { pointDomain } from './stand-ins.ts';
import { type Cell, isInCell, type StackedMark, type TracedMark } from './trace.ts';
import type { DataSpec, MarkSpec, StackSpec } from './types.ts';

interface Rewrite {
  plan: Plan;
  /** Each of its stacks, with the parameters that make that a `wigglestack`. */
  changes: [StackSpec, object][];
  /** The data set that stacks all of its rows, if they may get another offset. */
  shaped?: DataSpec;
}

/** Turns the `stack` transforms behind tagged marks into `wigglestack` transforms, in place. */
export function rewriteStacks(spec: Spec, tags: Tags): Plan[] {
  try {
    dropDefaults(spec as MarkSpec);
    const marks = readMarks(spec as MarkSpec, tags);
    const plans = planStacks(marks).filter(canBeSolved);
    // Stacks are recognised by their type, so all are read before any is changed.
    const rewrites = plans.map((plan) => prepare(plan, marksBeside(plan, plans, marks)));
    for (const [stack, change] of rewrites.flatMap(({ changes }) => changes))
      Object.assign(stack, change);
    for (const { plan, shaped } of rewrites) {
      if (shaped) followOffset(plan, shaped);
      sortLegend(plan);
      for (const mark of [plan.leader, ...plan.followers]) guardNames(mark);
    }
    return plans;
  } catch (error) {
    warn(`the chart is drawn as written: cannot read what Vega-Lite compiled (${error})`);
    return [];
  }
}

/** Vega would take a default that is left in its configuration for a property of every item. */
function dropDefaults({ config }: MarkSpec): void {
  for (const part of [config?.mark, ...Object.values(config?.style ?? {})]) {
    delete (part as OptionHolder | undefined)?.wiggleOrder;
  }
}

function canBeSolved({ leader: { pipeline, groups } }: Plan): boolean {
  if (!needsCell(pipeline.cell?.transforms, groups)) return true;
  warn('a facet is drawn as written: its transforms use a signal of each cell');
  return false;
}

/** The marks that move neither with a plan nor, in a view that asks for the same shape, like it. */
function marksBeside(plan: Plan, plans: Plan[], marks: TracedMark[]): TracedMark[] {
  const isAlike = ({ leader, settings }: Plan): boolean =>
    leader.view !== plan.leader.view && settings.offset === plan.settings.offset;
  const moving = [plan, ...plans.filter(isAlike)].flatMap(({ leader, followers }) =>
    [leader, ...followers].map(({ mark }) => mark),
  );
  return marks.filter(({ mark }) => !moving.includes(mark));
}

/** What it does to the spec leaves the picture as it is. */
function prepare(plan: Plan, others: TracedMark[]): Rewrite {
  const { leader, followers, series, signal, settings, shared } = plan;
  const data = solvedData(plan);
  const solved = isInCell(leader) ? (data.transform?.at(-1) as StackSpec) : leader.stack;
  const factParameters = readFacts(plan, others, solved);
  const { offset = leader.stack.offset } = settings;
  const isShaped = offset !== leader.stack.offset && !factParameters.facts.cannotDraw?.[offset];
  if (isShaped && isInCell(leader)) shapeCells(plan, data);

  const change = (mark: StackedMark, stack: StackSpec, parameters: object): [StackSpec, object] => [
    stack,
    { type: 'wigglestack', groupby: pointFirst(stack, mark, leader), series, ...parameters },
  ];
  const leading = change(leader, solved, {
    wiggleOrder: settings,
    signal,
    name: leader.mark.name?.replace(/_?marks$/, '') || undefined,
    domain: pointDomain(leader, axesOf(leader).point),
    share: shared && { signal: shared },
    ...factParameters,
  });
  const following = [{ ...leader, link: undefined }, ...followers]
    .filter(({ stack }) => stack !== solved)
    .map((mark) => change(mark, mark.stack, { follow: { signal }, link: mark.link }));
  return { plan, changes: [leading, ...following], shaped: isShaped ? data : undefined };
}

/** The data set that stacks all of the leader's rows: its own, or a new one over all cells of a facet. */
function solvedData({ leader, signal }: Plan): DataSpec {
  const { stack, pipeline, groups } = leader;
  const { data = [] } = groups[0];
  if (!isInCell(leader))
    return data.find(({ transform }) => transform?.includes(stack)) as DataSpec;
  const hoisted = hoistStack(`${signal}_cells`, pipeline.cell as Cell, stack);
  data.push(hoisted);
  return hoisted;
}

/** A `groupby` of one position and then the panel's fields, alike in all stacks of a plan. */
function pointFirst({ groupby }: StackSpec, mark: StackedMark, leader: StackedMark): unknown[] {
  const { pointFields } = axesOf(mark);
  const point = groupby.find((field) => pointFields.includes(plainName(field))) ?? groupby[0];
  if (!point) return [];
  const panels = groupby.filter((name) => name !== point && name !== `${point}_end`).sort();
  // Paths are stacked at the middle of a bin, and other marks by its start and end.
  const middle = leader.pipeline.transforms.find(({ as }) => as === `${point}_mid`);
  return [middle ? { expr: middle.expr } : point, ...panels];
}
