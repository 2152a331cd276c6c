import { Rules } from '../rules/rules.ts';
import { DEFAULT_MIN_GAIN } from '../search/previous.ts';
import type { Offset } from '../types.ts';
import { colorKey } from './color.ts';
import { type Constraints, convertLists, indicesOf, mentionedIn } from './options.ts';
import { findSafeguards, joinKeeps, reasonToHoldAll, yieldTo } from './safeguards/index.ts';
import { simpleOrder } from './simple-orders.ts';
import type { ChartSeries, ChartStack, WiggleOrderSettings } from './types.ts';

/**
 * What the user and the safeguards ask of a whole stack. It stays in force while series are hidden,
 * filtered out and shown again, so that none of that moves the others.
 */
export interface Plan extends Constraints {
  /** The stack to whose series all indices refer. */
  stack: ChartStack;
  /** The fixed or simple order, before any rule is applied. Missing if a search is to find one. */
  wanted?: number[];
  /** The reason for each series that a safeguard holds, by key. */
  held: Map<string, string>;
  /** Whether a safeguard keeps bands of one colour apart. */
  partsColors: boolean;
  /** Equal for plans that ask the same of the same series. */
  signature: string;
}

/** Throws if the user's rules contradict each other. `wantedBefore` is the last plan's `wanted`. */
export function makePlan(
  stack: ChartStack,
  settings: WiggleOrderSettings,
  offset: Offset,
  wantedBefore: number[],
): Plan {
  const { series } = stack;
  const { order, minGain = DEFAULT_MIN_GAIN } = settings;
  const own = convertLists(settings, (names) => indicesOf(series, names));
  const isFixed = typeof order === 'object';
  // A fixed order gives every series its place, which leaves nothing to a safeguard or a wish.
  if (isFixed) own.keep.apart = [];
  const isGuarded = settings.safeguards !== false && !isFixed;
  let safeguards = isGuarded ? findSafeguards(stack, offset) : [];
  if (mentionedIn(own).length > 0 || stack.ties?.length) {
    new Rules(series.length, own);
    safeguards = yieldTo(own, safeguards, series.length);
  }

  // Where the user's rules break into a stack that should not move, the rest still does not.
  const simple = isGuarded && reasonToHoldAll(stack) ? 'written' : order;
  const wanted =
    typeof simple === 'string'
      ? simpleOrder(simple, series, wantedBefore, minGain)
      : simple && [...new Set([...indicesOf(series, simple), ...series.keys()])];

  const held = new Map<string, string>();
  for (const safeguard of [...safeguards].reverse()) {
    for (const s of safeguard.held) held.set(series[s].key, safeguard.reason);
  }
  const keep = joinKeeps(own.keep, safeguards);
  const partsColors = safeguards.some((safeguard) => safeguard.keep.apart);
  const signature = JSON.stringify([series.map(({ key }) => key), own.pin, keep, wanted, offset]);
  return { stack, pin: own.pin, keep, wanted, held, partsColors, signature };
}

const SERIES_FACTS = ['paint', 'kind', 'gaps', 'trim', 'marked', 'hold'] as const;

/** Whether a stack has only series of the plan, written and styled as they were. */
export function isCovered(stack: ChartStack, { stack: planned }: Plan): boolean {
  let place = 0;
  return (
    factsOf(stack) === factsOf(planned) &&
    stack.series.every((one) => {
      while (place < planned.series.length && planned.series[place].key !== one.key) place++;
      const known = planned.series[place];
      return known?.name === one.name && (one.hidden || looksAlike(one, known));
    })
  );
}

function factsOf({ axis, zerosCrossSigns, ties, hold, cannotDraw }: ChartStack): string {
  return JSON.stringify([axis, zerosCrossSigns, ties, hold, cannotDraw]);
}

function looksAlike(a: ChartSeries, b: ChartSeries): boolean {
  return (
    SERIES_FACTS.every((fact) => a[fact] === b[fact]) &&
    (a.color === b.color || colorKey(a.color) === colorKey(b.color))
  );
}

/** What a plan asks of some of its series, by their indices in `visible`. */
export function narrowPlan(plan: Plan, visible: ChartSeries[]): Constraints & Pick<Plan, 'wanted'> {
  const { series } = plan.stack;
  if (visible.length === series.length) return plan;
  const places = new Map(visible.map(({ key }, place) => [key, place]));
  const narrow = (list: readonly number[]): number[] =>
    list.flatMap((s) => places.get(series[s].key) ?? []);

  // A hidden series still parts those that must lie beneath it from those that must lie above.
  const rules = new Rules(series.length, plan);
  const shown = [...series.keys()].filter((s) => places.has(series[s].key));
  const hidden = [...series.keys()].filter((s) => !places.has(series[s].key));
  const parted = shown.flatMap((lower) => {
    const between = hidden.filter((s) => rules.mustLieBelow(lower, s));
    const above = shown.filter((upper) => between.some((s) => rules.mustLieBelow(s, upper)));
    return above.map((upper) => [lower, upper]);
  });
  const keep = { ...plan.keep, inOrder: [...(plan.keep.inOrder ?? []), ...parted] };
  return {
    ...convertLists({ pin: plan.pin, keep }, narrow),
    wanted: plan.wanted && narrow(rules.nearest(plan.wanted)),
  };
}
