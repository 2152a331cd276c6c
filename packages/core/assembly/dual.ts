// The SIMD kernel of the lower bound, in AssemblyScript. src/kernel/dual.ts says what each function
// does and has the same in plain TypeScript. Arguments count doubles.

function at(index: usize): v128 {
  return v128.load(index << 3);
}

function sum(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

function clamp(x: v128, limit: v128): v128 {
  return f64x2.pmax(f64x2.pmin(x, limit), f64x2.neg(limit));
}

export function cross(f: usize, g: usize, length: usize, duals: usize): f64 {
  const gap = (g - f) << 3;
  const shift = duals << 3;
  let plus = f64x2.splat(0);
  let minus = f64x2.splat(0);
  for (let a = f << 3, b = a + gap, end = a + (length << 3); a !== end; a += 16, b += 16) {
    plus = f64x2.add(plus, f64x2.mul(v128.load(a), v128.load(b + shift)));
    minus = f64x2.add(minus, f64x2.mul(v128.load(b), v128.load(a + shift)));
  }
  return sum(f64x2.sub(plus, minus));
}

export function addScaled(target: usize, source: usize, length: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (let a = target << 3, b = source << 3, end = a + (length << 3); a !== end; a += 16, b += 16) {
    v128.store(a, f64x2.add(v128.load(a), f64x2.mul(v128.load(b), scale)));
  }
}

export function ascend(row: usize, length: usize, matrix: usize): f64 {
  const tiny = f64x2.splat(1e-100);
  let total = f64x2.splat(0);
  for (let j = row, end = row + length; j !== end; j += 2) {
    const size = at(j + matrix);
    const weight = at(j + 2 * matrix);
    const before = at(j + 3 * matrix);
    const middle = at(j + 5 * matrix);
    const step = f64x2.div(weight, f64x2.pmax(at(j + 6 * matrix), tiny));
    const ahead = f64x2.sub(f64x2.add(middle, middle), before);
    const pushed = f64x2.add(at(j + 4 * matrix), f64x2.mul(step, ahead));
    const dual = clamp(f64x2.sub(pushed, clamp(pushed, f64x2.mul(step, size))), weight);
    v128.store((j + 3 * matrix) << 3, middle);
    v128.store((j + 4 * matrix) << 3, dual);
    const rest = f64x2.mul(f64x2.sub(weight, f64x2.abs(dual)), size);
    total = f64x2.add(total, f64x2.add(f64x2.mul(dual, middle), rest));
  }
  return sum(total);
}
