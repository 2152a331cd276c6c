// These look at every value in every update, for which a typed array's own methods are too slow.

export function hasNegative(values: Float64Array): boolean {
  for (let t = 0; t < values.length; t++) if (values[t] < 0) return true;
  return false;
}

/** Whether a series lies below the baseline, and only there. */
export function hangs(values: Float64Array): boolean {
  for (let t = 0; t < values.length; t++) if (values[t] > 0) return false;
  return hasNegative(values);
}

/** The sum of the absolute values. */
export function sizeOf(values: Float64Array): number {
  let size = 0;
  for (let t = 0; t < values.length; t++) size += Math.abs(values[t] || 0);
  return size;
}
