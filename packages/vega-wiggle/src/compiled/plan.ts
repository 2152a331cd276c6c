import type { Tag, Tags } from '../lite/tag.ts';
import { warn } from '../warn.ts';
import { seriesFields } from './channels.ts';
import { type TracedMark, traceMarks } from './trace.ts';
import type { MarkSpec, StackSpec } from './types.ts';

export interface StackedMark extends TracedMark {
  stack: StackSpec;
  /** Missing on line and point overlays, which Vega-Lite adds by itself. */
  tag?: Tag;
}

/** A mark that asks for an order, and the marks that must move with it. */
export interface Plan {
  leader: StackedMark & { tag: Tag };
  followers: StackedMark[];
  series: string[];
  /** The signal that will hold its layout. */
  signal: string;
}

/** Finds the tagged marks of a compiled spec, takes their tags off, and says which follow which. */
export function planStacks(spec: MarkSpec, tags: Tags): Plan[] {
  const stacked: StackedMark[] = [];
  const unstacked = new Set<string>();
  for (const traced of traceMarks(spec)) {
    const { mark, stack } = traced;
    const tag = tags.get(mark.style?.at(-1) ?? '');
    if (tag) mark.style = mark.style?.slice(0, -1);
    if (stack) stacked.push({ ...traced, stack, tag });
    else if (tag?.mark.wiggleOrder) unstacked.add(tag.mark.type);
  }
  for (const type of unstacked) warn(`the ${type} mark is drawn as written: it is not stacked`);

  const plans: Plan[] = [];
  // Bands choose before their labels do, as labels are often drawn for a few rows only.
  for (const mark of stacked.sort((a, b) => priority(b) - priority(a))) {
    const { stack, tag } = mark;
    const plan = plans.find(({ leader }) => leader.stack === stack || follows(mark, leader));
    if (plan) {
      plan.followers.push(mark);
    } else if (tag?.mark.wiggleOrder) {
      plans.push({
        leader: { ...mark, tag },
        followers: [],
        series: seriesFields(mark, stack, tag),
        signal: `wiggle_${plans.length}`,
      });
    }
  }
  return plans;
}

function priority({ mark, tag }: StackedMark): number {
  if (!tag?.mark.wiggleOrder) return 0;
  return mark.type === 'area' || mark.type === 'rect' ? 2 : 1;
}

/** Labels, overlays and other layers that stack the same field would be wrong in another order. */
function follows({ mark, view, stack, tag }: StackedMark, leader: Plan['leader']): boolean {
  return (
    view === leader.view &&
    (tag?.mark.wiggleOrder === undefined || tag.optionId === leader.tag.optionId) &&
    (stack.field === leader.stack.field || mark.type === 'text') &&
    !leader.pipeline.transforms.includes(stack)
  );
}
