import { MAX_WORK } from './budget.ts';
import { iteratedGreedy } from './iterated-greedy.ts';
import { createRandom, type Random } from './random.ts';
import { insert, reinsert } from './reinsert.ts';
import { stackBound } from './simple-bound.ts';
import { calmestFirst, largestFirst } from './sizes.ts';
import { NOISE, type Stack } from './stack.ts';
import { subsetDp, subsetDpWork } from './subset-dp.ts';
import { upwardsOpt } from './upwards-opt.ts';

/** Beyond this many layers, the largest are searched on their own first. */
const MANY_LAYERS = 100;

/** Stacks of up to this many layers are always proven, and others if the proof is this quick. */
const MAX_PROVEN_LAYERS = 12;
const QUICK_PROOF_WORK = 3e6;

/** Times the layers to the power 1.5, this is about a frame for a chart of ordinary size. */
const WORK_PER_LAYER = 40_000;

/** Any other chart gets at least this many passes. */
const MIN_PASSES = 25;

/** A streamgraph spends part of its work on baselines. */
const STREAM_EFFORT = 1.4;

/** With time to spare, the search tries this many times as long before it gives up. */
const PATIENT_PERSISTENCE = 200;

/**
 * Proves small stacks by subset DP and searches the others by iterated greedy. Returns whether the
 * order is proven optimal. If `isPatient`, it goes on after its usual effort until the time is up.
 */
export function auto(stack: Stack, isPatient = false): boolean {
  const { size, budget, model } = stack;
  const isStream = model.fitBaseline !== undefined;
  const maxWork = Math.min(budget.maxWork, MAX_WORK);
  const passWork = size * stack.layers.reduce((sum, f) => sum + model.extent[f] + 8, 0);

  // Nothing below replaces this order with a worse one.
  const isLarge = size > MANY_LAYERS;
  const startCost =
    passWork * (isLarge ? 8 : 1) < maxWork ? upwardsOpt(stack) : stack.costOnBaseline();
  const start = stack.order();
  if (startCost * (1 - NOISE) <= stackBound(stack)) return true;
  if (!isStream && subsetDpWork(stack) < (size <= MAX_PROVEN_LAYERS ? maxWork : QUICK_PROOF_WORK))
    return prove(stack);

  const usualWork =
    Math.max(WORK_PER_LAYER * size * Math.sqrt(size), MIN_PASSES * passWork) *
    (isStream ? STREAM_EFFORT : 1);
  const work = Math.min(usualWork, maxWork);
  const random = createRandom();
  if (passWork > maxWork) sortAndMend(stack, work);
  else if (isLarge) growBySize(stack, random, work - 2 * passWork);
  if (stack.cost() > startCost) stack.setOrder(start);

  if (budget.work < work) iteratedGreedy(stack, random, work - budget.work);
  if (isPatient) iteratedGreedy(stack, random, Infinity, PATIENT_PERSISTENCE);
  // The search wanders among equally good orders, which is no reason to move anything.
  if (stack.cost() >= startCost * (1 - NOISE)) stack.setOrder(start);
  return false;
}

function prove(stack: Stack): boolean {
  const best = { order: stack.order(), cost: stack.costOnBaseline() };
  const steps = subsetDp(stack, best);
  let isDone = false;
  while (!isDone && !stack.budget.spent) isDone = steps.next().done === true;
  stack.setOrder(best.order);
  return isDone;
}

/**
 * Sizes are heavy-tailed, so the few largest layers decide most of the cost. Searches those hard,
 * then doubles the stack with ever smaller layers and mends it each time.
 */
function growBySize(stack: Stack, random: Random, work: number): void {
  const { budget } = stack;
  const layers = largestFirst(stack);
  stack.setOrder([]);
  for (let count = 60; stack.size < layers.length; count *= 2) {
    const isLast = count * 1.3 > layers.length;
    for (const layer of layers.slice(stack.size, isLast ? undefined : count)) insert(stack, layer);
    upwardsOpt(stack);
    if (!isLast && count < 200) iteratedGreedy(stack, random, (work - budget.work) * 0.3);
  }
}

/** For stacks too large for one pass: sorts them if that helps, then reinserts the largest layers. */
function sortAndMend(stack: Stack, work: number): void {
  const cost = stack.costOnBaseline();
  if (stack.tryOrder(stack.nearest(calmestFirst(stack))) > cost) stack.tryOrder(stack.layers);
  for (const layer of largestFirst(stack)) {
    if (stack.budget.work >= work || stack.budget.spent) return;
    reinsert(stack, stack.positionOf(layer));
  }
}
