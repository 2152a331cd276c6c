import type { Spec } from 'vega';
import type { WiggleOrderSettings } from 'wiggle-core/charts';
import type { Tags } from '../lite/tag.ts';
import { followsBaseline, pointDomain, positionScales } from './channels.ts';
import { groupByCell, hoistStack } from './facets.ts';
import { sortLegend } from './legend.ts';
import { guardNames } from './names.ts';
import { type Plan, planStacks } from './plan.ts';
import { stackedDomains } from './trace.ts';
import type { MarkSpec, StackSpec } from './types.ts';

/** Turns the `stack` transforms behind tagged marks into `wigglestack` transforms, in place. */
export function rewriteStacks(spec: Spec, tags: Tags): Plan[] {
  const plans = planStacks(spec as MarkSpec, tags);
  // Stacks are recognised by their type, so all are found before any is changed.
  for (const [stack, parameters] of plans.flatMap(rewrite)) {
    Object.assign(stack, parameters, { type: 'wigglestack', groupby: pointFirst(stack.groupby) });
  }
  return plans;
}

/** Prepares the spec for one plan, and returns the parameters to add to each of its stacks. */
function rewrite({ leader, followers, series, signal }: Plan): [StackSpec, object][] {
  const { mark, stack, pipeline, tag } = leader;
  const { wiggleOrder } = tag.mark;
  const { legend, offset } = wiggleOrder as WiggleOrderSettings;
  const scales = positionScales(leader, stack);
  const marks = [leader, ...followers];
  const stacks = new Set(marks.map((each) => each.stack));

  let solved = stack;
  if (pipeline.cell?.transforms.includes(stack)) {
    const data = hoistStack(`${signal}_cells`, pipeline.cell, stack);
    leader.groups[0].data?.push(data);
    solved = data.transform.at(-1) as StackSpec;
    if (offset === 'wiggle') {
      // Rows must name their cell to find their baseline.
      for (const { cell } of marks.map((each) => each.pipeline)) {
        if (cell) groupByCell(cell.transforms, cell);
      }
      // Cells take a shared scale from copies of their stacks, which stay on the old baseline.
      for (const [part, source] of stackedDomains(scales.value, leader)) {
        if (source.field === stack.field && !stacks.has(source)) part.data = data.name;
      }
    }
  }
  for (const each of marks) guardNames(each);
  if (legend === 'stack') sortLegend(leader, stack, series[0], signal);

  const parameters = {
    series,
    wiggleOrder,
    signal,
    name: mark.name?.replace(/_?marks$/, '') || undefined,
    domain: pointDomain(leader, scales.point),
    fixedBaseline: mark.type !== 'area' || !followsBaseline(scales.value),
  };
  stacks.add(solved);
  return [...stacks].map((each) => [
    each,
    each === solved ? parameters : { series, follow: { signal } },
  ]);
}

/** The end of a bin says no more than its start. Facet fields are sorted so that stacks agree. */
function pointFirst([point, ...others]: string[]): string[] {
  if (point === undefined) return [];
  return [point, ...others.filter((name) => name !== point && name !== `${point}_end`).sort()];
}
