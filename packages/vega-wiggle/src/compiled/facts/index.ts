// The one place that reads what a chart's meaning depends on. What only the rows can tell becomes an
// expression, which `wigglestack` evaluates.
import type { Encoding } from '../../lite/units.ts';
import type { Facts } from '../../transform/parameters.ts';
import { noShapes } from '../../transform/solve.ts';
import { axesOf, COLOR_CHANNELS, fieldsOf, scaled, scaleOf } from '../channels.ts';
import { fieldsIn, plainName } from '../expressions.ts';
import { after, beforeStack } from '../fields.ts';
import type { Plan } from '../plan.ts';
import type { StackedMark, TracedMark } from '../trace.ts';
import type { StackSpec } from '../types.ts';
import { limitsOf, shapesRuledOut } from './axis.ts';
import { colorOf, trimOf, visibilityOf } from './paint.ts';
import { findTiedPositions } from './positions.ts';

/**
 * The parameters of `wigglestack` that hold a plan's facts. `others` are the spec's marks that do
 * not move with the plan, and `solved` is the top-level stack of its rows.
 */
export function readFacts(
  plan: Plan,
  others: TracedMark[],
  solved: StackSpec,
): { facts: Facts; [parameter: string]: unknown } {
  const { leader, followers, series } = plan;
  const scale = axesOf(leader).value;
  const tied = findTiedPositions(plan, others);
  const isOrdered = hasOrderedColors(plan);
  const isAsked = [leader, ...followers].some(({ tag }) => tag.isOwn);
  const facts: Facts = {
    hold: tied ?? (isOrdered && !isAsked ? 'its colours are ordered' : undefined),
    warns: Boolean(tied),
    caution: isOrdered
      ? `the colours of "${plainName(series[0])}" are ordered, and its bands no longer are; keep.inOrder holds them`
      : undefined,
    log: Boolean(scale && scale.type !== 'linear'),
    gaps: gapsOf(leader),
    cannotDraw: plan.settings.offset && (tied ? noShapes(tied) : shapesRuledOut(plan, others)),
  };
  const asField = (expr?: string): object | undefined => (expr ? { expr } : undefined);
  return {
    facts,
    color: asField(colorOf(leader, solved)),
    visible: asField(visibilityOf(leader, solved)),
    trim: asField(trimOf(plan)),
    together: followers.flatMap(({ link = [] }) => link),
    limits: limitsOf(leader),
  };
}

/** Ratings, age bands and amounts. Vega-Lite gives those a ramp, unless the user names the colours. */
function hasOrderedColors({ leader, series }: Plan): boolean {
  const { color, fill = color, stroke = color, opacity } = leader.tag.encoding;
  const defs: Encoding = { fill, stroke, opacity };
  return COLOR_CHANNELS.some((channel) => {
    const scale = scaleOf(leader, [channel]);
    if (!scale || !series.includes(scaled(leader, [channel])?.field as string)) return false;
    const isRamp = !['ordinal', 'point'].includes(scale.type) || scale.range === 'ordinal';
    return isRamp || (defs[channel]?.condition?.type ?? defs[channel]?.type) === 'ordinal';
  });
}

/** Vega-Lite fills in the missing rows of a path, but breaks it off at a null or drops that row. */
function gapsOf(leader: StackedMark): Facts['gaps'] {
  const { mark, stack } = leader;
  if (!['area', 'line', 'trail'].includes(mark.type ?? '')) return;
  const value = plainName(stack.field);
  const isDropped = after(leader, stack).some(
    ({ type, expr }) => type === 'filter' && fieldsIn(expr).includes(value),
  );
  const isBroken = fieldsOf(leader, ['defined']).includes(value);
  return {
    atNull: isDropped ? 'bridge' : isBroken ? 'break' : undefined,
    withoutRow: beforeStack(leader).some(({ type }) => type === 'impute') ? undefined : 'bridge',
  };
}
