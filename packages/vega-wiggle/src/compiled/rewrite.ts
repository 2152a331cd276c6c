import type { Spec } from 'vega';
import type { WiggleOrderSettings } from 'wiggle-core/charts';
import type { Tags } from '../lite/tag.ts';
import { warn } from '../warn.ts';
import { axesOf, followsBaseline, pointDomain } from './channels.ts';
import { groupByCell, hoistStack } from './facets.ts';
import { sortLegend } from './legend.ts';
import { guardNames } from './names.ts';
import { type Plan, planStacks } from './plan.ts';
import { stackedDomains } from './trace.ts';
import type { MarkSpec, StackSpec } from './types.ts';

/** Turns the `stack` transforms behind tagged marks into `wigglestack` transforms, in place. */
export function rewriteStacks(spec: Spec, tags: Tags): Plan[] {
  try {
    const plans = planStacks(spec as MarkSpec, tags);
    // Stacks are recognised by their type, so all are read before any is changed.
    for (const [stack, changes] of plans.flatMap(prepare)) Object.assign(stack, changes);
    for (const plan of plans) {
      if (settingsOf(plan).legend === 'stack') sortLegend(plan);
      for (const mark of [plan.leader, ...plan.followers]) guardNames(mark);
    }
    return plans;
  } catch (error) {
    warn(`the chart is drawn as written: cannot read what Vega-Lite compiled (${error})`);
    return [];
  }
}

/** Returns the changes to each stack of a plan. What it does to the spec leaves the picture as is. */
function prepare(plan: Plan): [StackSpec, object][] {
  const { leader, followers, series, signal } = plan;
  const { mark, stack, tag } = leader;
  const scales = axesOf(leader);
  const solved = solvedStack(plan);
  const leading = {
    wiggleOrder: tag.mark.wiggleOrder,
    signal,
    name: mark.name?.replace(/_?marks$/, '') || undefined,
    domain: pointDomain(leader, scales.point),
    fixedBaseline: mark.type !== 'area' || !followsBaseline(scales.value),
  };
  return [solved, stack, ...followers.map((follower) => follower.stack)].map((each) => [
    each,
    {
      type: 'wigglestack',
      groupby: pointFirst(each, plan),
      series,
      ...(each === solved ? leading : { follow: { signal } }),
    },
  ]);
}

/** The stack that sees all of the leader's rows: its own, or a new one over all cells of a facet. */
function solvedStack(plan: Plan): StackSpec {
  const { leader, followers, signal } = plan;
  const { stack, pipeline, groups } = leader;
  if (!pipeline.cell?.transforms.includes(stack)) return stack;

  const data = hoistStack(`${signal}_cells`, pipeline.cell, stack);
  groups[0].data?.push(data);
  if (settingsOf(plan).offset === 'wiggle') {
    const marks = [leader, ...followers];
    // Rows must name their cell to find their baseline.
    for (const { cell } of marks.map((mark) => mark.pipeline)) {
      if (cell) groupByCell(cell.transforms, cell);
    }
    // Cells take a shared scale from copies of their stacks, which stay on the old baseline.
    for (const [part, source] of stackedDomains(axesOf(leader).value, leader)) {
      const isCopy = marks.every((mark) => mark.stack !== source);
      if (isCopy && source.field === stack.field) part.data = data.name;
    }
  }
  return data.transform?.at(-1) as StackSpec;
}

/** A `groupby` of one position and then the panel's fields, alike in all stacks of a plan. */
function pointFirst({ groupby: [point, ...others] }: StackSpec, { leader }: Plan): unknown[] {
  if (!point) return [];
  const panels = others.filter((name) => name !== point && name !== `${point}_end`).sort();
  // Paths are stacked at the middle of a bin, and other marks by its start and end.
  const middle = leader.pipeline.transforms.find(({ as }) => as === `${point}_mid`);
  return [middle ? { expr: middle.expr } : point, ...panels];
}

/** Other forms of the option have none of these properties. */
function settingsOf({ leader }: Plan): WiggleOrderSettings {
  return leader.tag.mark.wiggleOrder as WiggleOrderSettings;
}
