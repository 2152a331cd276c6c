import { type Layout, SLOT, SLOTS, slotOf } from './layout.ts';
import { power } from './power.ts';

/** The steepest border of any order in the sketch. The sum of two still fits in 32 bits. */
export const SKETCH_RANGE = 2 ** 29;

/** The heaviest column of the sketch: as high as squares allow, to leave room for small weights. */
const TOP_WEIGHT = 2 ** 40;

/** A model's slopes and weights, rounded for the kernel's moves. */
export interface Sketch {
  /** What a price of 1 is in the model's units. */
  unit: number;
  /** Rounds the model's baseline anew. */
  copyBase(): void;
  /** Gives the model the baseline that `Kernel.balance` has found. */
  levelBase(): void;
}

export function drawSketch(layout: Layout, layers: number, { buffer }: Float64Array): Sketch {
  const { stride, squaredFrom, p, weights, base, ranges, sketch, setting } = layout;
  const doubles = new Float64Array(buffer);
  const integers = new Int32Array(buffer);
  const floats = new Float32Array(buffer);

  const rangeOf = (f: number): [number, number] => [
    integers[ranges + 2 * f],
    integers[ranges + 2 * f + 1],
  ];

  const sizes = new Float64Array(stride);
  const sums = new Float64Array(stride);
  const masses = new Float64Array(stride);
  for (let f = 0; f < layers; f++) {
    const [start, end] = rangeOf(f);
    for (let j = start, at = f * stride + start; j < end; j++, at++) {
      sizes[j] += Math.abs(doubles[at]);
      sums[j] += doubles[at];
      masses[j] += doubles[weights + at];
    }
  }
  let steepest = 0;
  for (let j = 0; j < stride; j++) {
    // All that rise together, or all that fall.
    steepest = Math.max(steepest, (sizes[j] + Math.abs(sums[j])) / 2 + Math.abs(doubles[base + j]));
  }
  steepest ||= 1;
  const scale = SKETCH_RANGE / steepest;
  // By these, the prices of all columns come out in one unit, whatever their exponent.
  const factors = new Float64Array(stride).fill(2 / scale);
  if (p !== 2) factors.fill(power(steepest, p - 1), 0, squaredFrom);
  let heaviest = 0;
  for (let j = 0; j < stride; j++) heaviest = Math.max(heaviest, masses[j] * factors[j]);
  const gain = TOP_WEIGHT / (heaviest || 1);

  for (let f = 0; f < layers; f++) {
    const [start, end] = rangeOf(f);
    const row = sketch + f * stride * SLOTS;
    for (let j = start, at = f * stride + start; j < end; j++, at++) {
      const slot = row + slotOf(j);
      integers[slot] = Math.floor(doubles[at] * scale + 0.5);
      floats[slot + SLOT.weight] = doubles[weights + at] * factors[j] * gain;
    }
  }
  const copyBase = (): void => {
    for (let j = 0; j < stride; j++) integers[setting + slotOf(j)] = doubles[base + j] * scale;
  };
  const levelBase = (): void => {
    for (let j = 0; j < stride; j++) {
      const slot = setting + slotOf(j);
      doubles[base + j] = (integers[slot] - floats[slot + SLOT.beneath] / 2) / scale;
    }
  };
  copyBase();
  return { unit: 1 / scale / gain, copyBase, levelBase };
}
