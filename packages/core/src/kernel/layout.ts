/**
 * Where a kernel's arrays lie in its one buffer. A row holds one number per column (a step in time
 * of some criterion), and the slopes come first, so layer f's slopes start at `f * stride`.
 * `masks` and `order` count 32-bit integers; the other offsets count doubles.
 */
export interface Layout {
  /** The columns in a row; even, since the kernel takes them in pairs. */
  stride: number;
  maskWords: number;
  /** A row per layer. */
  weights: number;
  /** A row per layer: the slope of its lower border, up to date only where its mask is set. */
  beneath: number;
  /** Rows of no layer: the baseline, the top of the bottom pins, the top, and all zeros. */
  base: number;
  ground: number;
  top: number;
  flat: number;
  /** Per layer, a bit for each pair of columns in which it has slope or weight. */
  masks: number;
  /** The layer at each position. */
  order: number;
  /** A number per position. */
  prices: number;
  /** Columns before this one have the exponent `p`, the others 2. */
  squaredFrom: number;
  p: number;
  /** The buffer's length in doubles. */
  length: number;
}

export function planLayout(layers: number, stride: number, squaredFrom: number, p: number): Layout {
  const matrix = layers * stride;
  const base = 3 * matrix;
  const prices = base + 4 * stride;
  const maskWords = 2 * Math.ceil(stride / 128);
  const masks = 2 * (prices + layers);
  const order = masks + layers * maskWords;
  return {
    stride,
    maskWords,
    weights: matrix,
    beneath: 2 * matrix,
    base,
    ground: base + stride,
    top: base + 2 * stride,
    flat: base + 3 * stride,
    masks,
    order,
    prices,
    squaredFrom,
    p,
    length: Math.ceil((order + layers) / 2),
  };
}
