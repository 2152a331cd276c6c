import type { Layout } from './layout.ts';
import { plainKernel } from './plain.ts';
import stackWasm from './stack-wasm.generated.ts';
import { wasmLoader } from './wasm.ts';

/**
 * The inner loops, over the arrays of a `Layout`. Two layers affect each other's cost only in
 * columns where both masks are set, so nothing else is visited. Work is counted in column pairs.
 */
export interface Kernel {
  /**
   * For each position after `from`, up or down to `to`, writes to `prices` the change in cost
   * from moving the layer at `from` there. Returns the work done.
   */
  price(from: number, to: number): number;
  /** Moves the layer at position `from` to `to`. Returns the work done. */
  move(from: number, to: number): number;
  /** The cost of a layer that lies on the row `border`. */
  cost(layer: number, border: number): number;
  /** Lays a layer on the row `border`, which becomes its upper border, or (−1) takes it off. */
  lay(layer: number, border: number, direction: 1 | -1): void;
}

interface SimdKernel extends Kernel {
  setLayout(...layout: number[]): void;
}

/** A kernel, with two views of its zeroed buffer. */
export interface Workspace {
  kernel: Kernel;
  doubles: Float64Array;
  integers: Int32Array;
}

const loadSimd = wasmLoader<SimdKernel>(stackWasm);

/** WebAssembly memory never shrinks, so a larger one is left to the garbage collector. */
const MAX_SPARE_BYTES = 2 ** 24;
let spare: ReturnType<typeof loadSimd>;

/** Lends a workspace for the duration of `use`, with the SIMD kernel if it can be had. */
export function withWorkspace<T>(layout: Layout, use: (workspace: Workspace) => T): T {
  const bytes = layout.length * 8;
  const { stride, maskWords, weights, beneath, masks, order, prices, squaredFrom, p } = layout;
  const reused = p <= 2 && spare && spare.buffer.byteLength >= bytes;
  const simd = reused ? spare : p <= 2 ? loadSimd(bytes) : undefined;
  spare = undefined;

  const buffer = simd?.buffer ?? new ArrayBuffer(bytes);
  const doubles = new Float64Array(buffer, 0, layout.length);
  const integers = new Int32Array(buffer);
  if (reused) doubles.fill(0);
  simd?.kernel.setLayout(
    stride,
    maskWords,
    weights,
    beneath,
    masks,
    order,
    prices,
    p === 1 ? squaredFrom : 0,
  );

  const kernel = simd?.kernel ?? plainKernel(layout, doubles, integers);
  const result = use({ kernel, doubles, integers });
  if (bytes <= MAX_SPARE_BYTES) spare = simd;
  return result;
}
