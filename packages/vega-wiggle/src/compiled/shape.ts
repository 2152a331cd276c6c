// What a compiled spec needs in order to follow its stack to another offset.
import { axesOf } from './channels.ts';
import { literal, toExpression } from './expressions.ts';
import { groupByCell } from './facets.ts';
import type { Plan } from './plan.ts';
import { domainParts, stacksIn } from './trace.ts';
import type { AxisSpec, DataSpec, MarkSpec, ScaleSpec } from './types.ts';

export const PERCENT_FORMAT = '.0%';

/** A facet has its axes in groups of their own. */
export function axesIn(group: MarkSpec, scale?: ScaleSpec): AxisSpec[] {
  const own = group.axes?.filter((axis) => axis.scale === scale?.name) ?? [];
  return [...own, ...(group.marks ?? []).flatMap((mark) => axesIn(mark, scale))];
}

/** Has the value axis show percentages whenever a 100% stack is drawn that Vega-Lite does not know of. */
export function formatAxes({ leader, settings, signal }: Plan): void {
  const { stack, tag, groups } = leader;
  const mayBeNormalized = settings.offset === 'normalize' && stack.offset !== 'normalize';
  if (!mayBeNormalized && !tag.isNormalized) return;
  const offset = `(${signal} ? ${signal}.offset : ${literal(stack.offset)})`;
  for (const axis of axesIn(groups[0], axesOf(leader).value)) {
    const otherwise = toExpression(axis.format);
    axis.format = { signal: `${offset} == 'normalize' ? '${PERCENT_FORMAT}' : ${otherwise}` };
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
