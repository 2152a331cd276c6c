import type { ChartStack } from 'wiggle-core/charts';
import { noShapes } from '../../transform/solve.ts';
import { axesOf, fieldsOf, isBand, POSITIONS, scaleOf } from '../channels.ts';
import { isUpstream } from '../expressions.ts';
import { calculatedFrom } from '../fields.ts';
import type { Plan } from '../plan.ts';
import { axesIn, hasShareDomain } from '../shape.ts';
import { domainParts, type StackedMark, type TracedMark } from '../trace.ts';

/** The `limits` parameter: the ends of the value axis, as far as the spec fixes them. */
export function limitsOf(stacked: StackedMark): unknown {
  const limits = fixedEnds(stacked);
  return limits && isUpstream(limits, stacked.groups) ? limits : undefined;
}

/** The offsets that would make the chart say something false, each with the reason. */
export function shapesRuledOut(plan: Plan, others: TracedMark[]): ChartStack['cannotDraw'] {
  const { leader, followers } = plan;
  const { along, stack, groups } = leader;
  const scale = axesOf(leader).value;
  if (!along || !scale) return noShapes('it has no straight value axis');
  if (scale.type !== 'linear') return noShapes('its value axis is not linear');
  if (others.some((other) => scaleOf(other, POSITIONS[along]) === scale)) {
    return noShapes('another mark is drawn on its value axis');
  }
  const hasOtherValues = (follower: StackedMark): boolean =>
    follower.view === leader.view &&
    follower.stack !== stack &&
    (isBand(follower) || axesOf(follower).value !== scale);
  if (followers.some(hasOtherValues)) return noShapes('a layer in its order has other values');
  if ([leader, ...followers].some(printsFromEnds)) {
    return noShapes('its labels or tooltips are calculated from stacked heights');
  }

  const ends = fixedEnds(leader);
  // Every shape starts at 0.
  const isFixed = ends && !(Array.isArray(ends) && ends[0] === 0 && ends[1] === null);
  const isLabelled = axesIn(groups[0], scale).some(
    ({ values, encode }) => values || encode?.labels?.update?.text,
  );
  const fixed = 'its value axis has a fixed domain';
  if (isFixed) return { ...noShapes(fixed), normalize: `${ends}` === '0,1' ? undefined : fixed };
  // Such labels are meant for values or for shares, and would be false of the other.
  const labelled = isLabelled ? 'its value axis has labels of its own' : undefined;
  return stack.offset === 'normalize' ? noShapes(labelled) : { normalize: labelled };
}

function printsFromEnds(stacked: StackedMark): boolean {
  const calculated = stacked.stack.as.flatMap((end) => calculatedFrom(stacked, end));
  return fieldsOf(stacked, ['text', 'tooltip']).some((field) => calculated.includes(field));
}

/** A signal, or an array of numbers, signals and null for an end that follows the data. */
function fixedEnds(stacked: StackedMark): unknown {
  const scale = axesOf(stacked).value;
  if (!scale?.domain) return;
  const { domain, domainMin, domainMax } = scale;
  if (domain.signal) return domain;
  const followsData =
    hasShareDomain(stacked) || domainParts(scale, stacked).some(([part]) => part.data);
  const listed = followsData ? [] : [domain.fields ?? domain].flat(2);
  const ends = [domainMin ?? listed[0] ?? null, domainMax ?? listed.at(-1) ?? null];
  return ends.some((end) => end !== null) ? ends : undefined;
}
