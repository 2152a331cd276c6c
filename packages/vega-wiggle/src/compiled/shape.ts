// What a compiled spec needs in order to follow its stack to another offset.
import { axesOf, rulesOf } from './channels.ts';
import { datumOf, literal, toExpression } from './expressions.ts';
import { groupByCell } from './facets.ts';
import type { Plan } from './plan.ts';
import { domainParts, type StackedMark, stacksIn } from './trace.ts';
import type { AxisSpec, DataSpec, MarkSpec, ScaleSpec } from './types.ts';

export const PERCENT_FORMAT = '.0%';

const FORMAT_CALL = /\bformat\(datum\[.*?\], "[^"]*"\)/g;

/** A facet has its axes in groups of their own. */
export function axesIn(group: MarkSpec, scale?: ScaleSpec): AxisSpec[] {
  const own = group.axes?.filter((axis) => axis.scale === scale?.name) ?? [];
  return [...own, ...(group.marks ?? []).flatMap((mark) => axesIn(mark, scale))];
}

/** Whether a mark has the domain from 0 to 1 that Vega-Lite gives a 100% stack by itself. */
export function hasShareDomain({ stack, tag, along = 'y' }: StackedMark): boolean {
  const { scale, stack: offset } = tag.encoding[along] ?? {};
  return stack.offset === 'normalize' && offset === 'normalize' && !scale?.domain;
}

/**
 * Makes scale, axes and tooltips follow the layout, which may have the option's offset or, for some
 * data, the stack's own. `solved` is the data set that stacks all of the plan's rows.
 */
export function followOffset(plan: Plan, solved: DataSpec): void {
  const { leader, followers, settings, signal } = plan;
  const { stack, groups } = leader;
  if (settings.offset !== 'normalize' && stack.offset !== 'normalize') return;

  const marks = [leader, ...followers];
  const isOwn = `(!${signal} || ${signal}.offset == ${literal(stack.offset)})`;
  const format = literal(settings.offset === 'normalize' ? PERCENT_FORMAT : null);
  // Repeated views may have one stack, and a scale each.
  for (const scale of new Set(marks.flatMap((mark) => axesOf(mark).value ?? []))) {
    if (hasShareDomain(leader)) {
      // Other views may share the scale, and have been here before.
      const parts = stack.as.map((field) => ({ data: solved.name, field }));
      scale.domain = { fields: [...(scale.domain?.fields ?? []), ...parts] };
    }
    for (const axis of axesIn(groups[0], scale)) {
      axis.format = { signal: `${isOwn} ? ${toExpression(axis.format)} : ${format}` };
    }
  }
  for (const mark of marks) describeValues(mark, isOwn);
}

/** Vega-Lite describes the rows of a 100% stack by their thickness, in percent. */
function describeValues(mark: StackedMark, isOwn: string): void {
  const [start, end] = mark.stack.as.map((field) => `datum[${literal(field)}]`);
  const value = `format(${datumOf(mark.stack.field)}, "")`;
  for (const rule of rulesOf(mark, ['tooltip', 'description'])) {
    rule.signal &&= rule.signal.replace(FORMAT_CALL, (call) =>
      call.startsWith(`format(${end}-${start},`) ? `(${isOwn} ? ${call} : ${value})` : call,
    );
  }
}

/** Lets the cells of a layered facet follow the shape that is found in `hoisted` for them all. */
export function shapeCells({ leader, followers }: Plan, hoisted: DataSpec): void {
  const marks = [leader, ...followers];
  // Rows must name their cell to find their baseline.
  for (const { cell } of marks.map((mark) => mark.pipeline)) {
    if (cell) groupByCell(cell.transforms, cell);
  }
  // Cells take a shared scale from copies of their stacks, which stay on the old baseline.
  for (const [part, pipeline] of domainParts(axesOf(leader).value, leader)) {
    const source = stacksIn(pipeline).at(-1);
    const isCopy = marks.every(({ stack }) => stack !== source);
    if (isCopy && marks.some(({ stack }) => stack.field === source?.field))
      part.data = hoisted.name;
  }
}
