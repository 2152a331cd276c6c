import type { Follower, Plan } from '../compiled/plan.ts';
import type { Unit } from '../lite/units.ts';
import type { Layout } from '../transform/layout.ts';

/** A plan that has run, and the plain spec that is to be drawn like it. */
export interface Solved extends Plan {
  layout: Layout;
  /** All units of the plain spec, by the index of their tags. */
  units: Unit[];
}

/** A plan's marks, one for each unit: an overlay is changed with the mark that it belongs to. */
export function membersOf({ leader, followers }: Plan): Follower[] {
  const marks = [leader, ...followers];
  return marks.filter((mark) => mark === marks.find(({ tag }) => tag === mark.tag));
}
