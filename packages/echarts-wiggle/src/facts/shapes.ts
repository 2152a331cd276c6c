import type { ChartStack, SeriesFacts } from 'wiggle-core/charts';
import type { GlobalModel, SeriesModel } from '../models.ts';
import { axisOf } from '../read/members.ts';
import { nameOf } from '../read/names.ts';
import { findColorScale, isColoredByHeight } from './color-scales.ts';
import type { Group, Signs } from './group.ts';
import { markedLevels, readMarkers } from './markers.ts';
import { findOwnStacking } from './stacking.ts';

type Limits = NonNullable<ChartStack['cannotDraw']>;

/** A stack with what is known of it. `companions` are the unstacked series on its value axis. */
interface Survey {
  group: Group;
  signs: Signs;
  companions: SeriesModel[];
  facts: { series: SeriesFacts[] };
}

/** The types of series that are drawn from their stacked borders. */
const SHAPED_TYPES = ['line', 'bar', 'scatter', 'effectScatter'];

const PERCENT = 100;

export function noShapes(reason: string): Limits {
  return { zero: reason, normalize: reason, center: reason, wiggle: reason };
}

/** The shapes that each stack cannot take. An axis has one scale, so its stacks stand or fall as one. */
export function findShapeLimits(model: GlobalModel, stacks: Survey[]): Limits[] {
  const own = stacks.map((stack) => {
    const reason = findObstacle(model, stack);
    return reason ? noShapes(reason) : limitsOfLevels(stack);
  });
  const axes = stacks.map(({ group }) => axesOf(group));
  return stacks.map((_, g) => {
    const limits: Limits = {};
    stacks.forEach((other, o) => {
      if (o === g || ![...axes[o]].some((axis) => axes[g].has(axis))) return;
      const refused = { ...own[o], ...limitsOfValues(other) };
      for (const offset of Object.keys(refused) as (keyof Limits)[]) {
        limits[offset] = 'it shares its value axis with a stack that cannot have it';
      }
    });
    return { ...limits, ...own[g] };
  });
}

function axesOf({ members }: Group): Set<unknown> {
  return new Set(members.map(({ model, coordinate }) => axisOf(model, coordinate)?.model));
}

function findObstacle(model: GlobalModel, stack: Survey): string | undefined {
  const { group, signs, companions } = stack;
  const { members, rows } = group;
  if (members.some((member) => member.model.coordinateSystem?.type !== 'cartesian2d')) {
    return 'it is not on a grid';
  }
  if (axesOf(group).size > 1) return 'its series are on several value axes';
  const stacking = findOwnStacking(group, signs);
  if (stacking) return stacking;
  const companion = companions.find(
    (series) => series.getRawData().count() > 0 || readMarkers(series).hold,
  );
  if (companion) return `the unstacked series "${nameOf(companion)}" shares its value axis`;

  for (const [s, member] of members.entries()) {
    const series = member.model;
    const { marked, hold } = readMarkers(series);
    const subject = `the series "${nameOf(series)}"`;
    if (!SHAPED_TYPES.includes(series.subType)) return `${subject} draws itself`;
    if (rows[s].oddity) return `${subject} does not line up with the others`;
    if (marked || hold) return `a marker of ${subject} goes by its stacked values`;
    if (isColoredByHeight(member, findColorScale(model, series))) {
      return `a visualMap colours ${subject} by its height`;
    }
  }
  return undefined;
}

/** A line at a fixed height says nothing on a moving baseline, and only a percentage on 100%. */
function limitsOfLevels({ group, companions }: Survey): Limits {
  const { members } = group;
  const levels = [...members.map(({ model }) => model), ...companions].flatMap((series) =>
    markedLevels(series, members[0].coordinate),
  );
  if (levels.length === 0) return {};
  const reason = 'a marker lies at a fixed value';
  const arePercentages = levels.every((level) => Math.abs(level) <= PERCENT);
  return arePercentages ? { center: reason, wiggle: reason } : noShapes(reason);
}

/** The shapes that core refuses by itself, which a stack's neighbours must know of. */
function limitsOfValues({ group: { rows }, signs, facts }: Survey): Limits {
  if (facts.series.some(({ paint }, s) => paint === 'none' && rows[s].values.some(Boolean))) {
    return noShapes('it has a spacer');
  }
  return signs.hasNegative ? { wiggle: 'it has negative values' } : {};
}
