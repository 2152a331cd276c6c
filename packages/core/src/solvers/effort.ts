import { MAX_WORK } from './budget.ts';
import type { Stack } from './stack.ts';

/** How hard `auto` searches. */
export interface Effort {
  work: number;
  /** Rounds in a row without a gain, per layer, after which a run of iterated greedy ends. */
  patience: number;
  /** How many further runs must confirm the best order. */
  agreements: number;
}

/** Times the layers to the power 1.5, this is about a frame for a chart of ordinary size. */
const WORK_PER_LAYER = 50_000;

/** Over more steps than this, chance evens out, and the first orders found are seldom beaten. */
const MANY_STEPS = 250;

/** However long the series, the search gets this many passes. */
const MIN_PASSES = 15;

/** On a zero baseline good orders are much alike, so one long run does best. */
const PLAIN = { scale: 1, patience: 2.5, agreements: 0 };

/** In other shapes the layers cancel each other, which can be done in many unlike ways. */
const SHAPED = { scale: 2.4, patience: 0.6, agreements: 2 };

/** The work of reinserting every layer once. */
export function passWork({ layers, model }: Stack): number {
  return layers.length * layers.reduce((sum, f) => sum + model.extent[f] / 2 + 6, 0);
}

/** This share of the effort that is usual for a stack. */
export function effortFor(stack: Stack, share: number): Effort {
  const { size, model, budget } = stack;
  // Where each round must fit baselines in full, there is time for one run only.
  const isQuick = !model.fitBaseline || model.isBalanced;
  const { scale, patience, agreements } = model.isShaped && isQuick ? SHAPED : PLAIN;
  const ease = Math.min(MANY_STEPS / model.steps, 1) ** 2;
  const work = Math.max(
    WORK_PER_LAYER * size * Math.sqrt(size) * ease,
    MIN_PASSES * passWork(stack),
  );
  const affordable = Math.min(scale * work, MAX_WORK, budget.maxWork - budget.work);
  return { work: share * affordable, patience: share * patience, agreements };
}
