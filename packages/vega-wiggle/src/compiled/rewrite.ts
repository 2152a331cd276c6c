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
import { formatAxes, shapeCells } from './shape.ts';
import { pointDomain } from './stand-ins.ts';
import { type StackedMark, stacksIn, type TracedMark } from './trace.ts';
import type { MarkSpec, StackSpec } from './types.ts';

/** Turns the `stack` transforms behind tagged marks into `wigglestack` transforms, in place. */
export function rewriteStacks(spec: Spec, tags: Tags): Plan[] {
  try {
    dropDefaults(spec as MarkSpec);
    const marks = readMarks(spec as MarkSpec, tags);
    for (const { tag, pipeline } of marks) {
      if (tag?.isNormalized)
        Object.assign(stacksIn(pipeline).at(-1) ?? {}, { offset: 'normalize' });
    }
    const plans = planStacks(marks).filter(canBeSolved);
    // Stacks are recognised by their type, so all are read before any is changed.
    const changes = plans.flatMap((plan) => prepare(plan, marksBeside(plan, plans, marks)));
    for (const [stack, change] of changes) Object.assign(stack, change);
    for (const plan of plans) {
      sortLegend(plan);
      formatAxes(plan);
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

/** Returns the changes to each stack of a plan. What it does to the spec leaves the picture as is. */
function prepare(plan: Plan, others: TracedMark[]): [StackSpec, object][] {
  const { leader, followers, series, signal, settings, shared } = plan;
  const solved = solvedStack(plan);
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
    ...readFacts(plan, others, solved),
  });
  const following = [{ ...leader, link: undefined }, ...followers]
    .filter(({ stack }) => stack !== solved)
    .map((mark) => change(mark, mark.stack, { follow: { signal }, link: mark.link }));
  return [leading, ...following];
}

/** The stack that sees all of the leader's rows: its own, or a new one over all cells of a facet. */
function solvedStack(plan: Plan): StackSpec {
  const { stack, pipeline, groups } = plan.leader;
  if (!pipeline.cell?.transforms.includes(stack)) return stack;

  const data = hoistStack(`${plan.signal}_cells`, pipeline.cell, stack);
  groups[0].data?.push(data);
  if (plan.settings.offset) shapeCells(plan, data);
  return data.transform?.at(-1) as StackSpec;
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
