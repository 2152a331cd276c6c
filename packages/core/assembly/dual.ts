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

/** An entry in the list of pairs has three integers. */
const ENTRY_BYTES: usize = 12;

/** One of them, in bytes. */
function field(entry: usize, index: usize): usize {
  return load<u32>(entry + (index << 2)) << 3;
}

export function cross(list: usize, count: usize, amounts: usize, matrix: usize): void {
  const duals = (4 * matrix) << 3;
  for (let i: usize = 0, entry = list << 3; i !== count; i++, entry += ENTRY_BYTES) {
    let plus = f64x2.splat(0);
    let minus = f64x2.splat(0);
    let f = field(entry, 0);
    let g = field(entry, 1);
    for (const end = f + field(entry, 2); f !== end; f += 16, g += 16) {
      plus = f64x2.add(plus, f64x2.mul(v128.load(f), v128.load(g + duals)));
      minus = f64x2.add(minus, f64x2.mul(v128.load(g), v128.load(f + duals)));
    }
    store<f64>((amounts + i) << 3, sum(f64x2.sub(plus, minus)));
  }
}

export function shift(list: usize, count: usize, amounts: usize, matrix: usize): void {
  const middles = (5 * matrix) << 3;
  for (let i: usize = 0, entry = list << 3; i !== count; i++, entry += ENTRY_BYTES) {
    const amount = load<f64>((amounts + i) << 3);
    if (amount === 0) continue;
    const scale = f64x2.splat(amount);
    let f = field(entry, 0);
    let g = field(entry, 1);
    for (const end = f + field(entry, 2); f !== end; f += 16, g += 16) {
      v128.store(f + middles, f64x2.sub(v128.load(f + middles), f64x2.mul(v128.load(g), scale)));
      v128.store(g + middles, f64x2.add(v128.load(g + middles), f64x2.mul(v128.load(f), scale)));
    }
  }
}

export function addScaled(target: usize, source: usize, length: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (let a = target << 3, b = source << 3, end = a + (length << 3); a !== end; a += 16, b += 16) {
    v128.store(a, f64x2.add(v128.load(a), f64x2.mul(v128.load(b), scale)));
  }
}

export function ascend(row: usize, length: usize, matrix: usize, pace: f64): f64 {
  const tiny = f64x2.splat(1e-100);
  let total = f64x2.splat(0);
  for (let j = row, end = row + length; j !== end; j += 2) {
    const size = at(j + matrix);
    const weight = at(j + 2 * matrix);
    const before = at(j + 3 * matrix);
    const middle = at(j + 5 * matrix);
    const reach = f64x2.pmax(at(j + 6 * matrix), tiny);
    const step = f64x2.div(f64x2.mul(f64x2.splat(pace), weight), reach);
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

export function excess(row: usize, length: usize, matrix: usize, border: usize): f64 {
  const weights = (2 * matrix) << 3;
  const duals = (4 * matrix) << 3;
  let total = f64x2.splat(0);
  for (let a = row << 3, b = border << 3, end = a + (length << 3); a !== end; a += 16, b += 16) {
    const slope = v128.load(a);
    const size = f64x2.abs(slope);
    const middle = f64x2.sub(v128.load(b), slope);
    const dual = v128.load(a + duals);
    const beyond = f64x2.sub(f64x2.pmax(f64x2.abs(middle), size), size);
    const lost = f64x2.sub(f64x2.mul(f64x2.abs(dual), size), f64x2.mul(dual, middle));
    total = f64x2.add(total, f64x2.add(f64x2.mul(v128.load(a + weights), beyond), lost));
  }
  return sum(total);
}
