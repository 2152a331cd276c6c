// The SIMD kernel, in AssemblyScript. src/kernel/kernel.ts says what each function does, and
// src/kernel/plain.ts repeats the arithmetic operation for operation: change them together.
// Arguments count array elements; variables of type usize hold byte addresses.

let rowBytes: usize;
let maskBytes: usize;
let weights: usize;
let beneath: usize;
let masks: usize;
let order: usize;
let prices: usize;
let squaredFrom: usize;
let exponent: u32;

export function setLayout(
  stride: usize,
  maskWords: usize,
  weightsAt: usize,
  beneathAt: usize,
  masksAt: usize,
  orderAt: usize,
  pricesAt: usize,
  squaredFromColumn: usize,
  p: u32,
): void {
  rowBytes = stride << 3;
  maskBytes = maskWords << 2;
  weights = weightsAt << 3;
  beneath = beneathAt << 3;
  masks = masksAt << 2;
  order = orderAt << 2;
  prices = pricesAt << 3;
  squaredFrom = squaredFromColumn << 3;
  exponent = p;
}

// `fixed` is a constant at each call, so that p = 1 and p = 2 get loops of their own.
function power(x: v128, column: usize, fixed: u32): v128 {
  if (fixed === 1) return f64x2.abs(x);
  if (fixed === 2 || column >= squaredFrom) return f64x2.mul(x, x);
  let result = f64x2.splat(1);
  let factor = f64x2.abs(x);
  for (let rest = exponent; rest; rest >>= 1) {
    if (rest & 1) result = f64x2.mul(result, factor);
    factor = f64x2.mul(factor, factor);
  }
  return result;
}

function sum(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

function layerAt(position: i32): usize {
  return load<u32>(order + (position << 2));
}

/** The byte offset in a row of the lowest set bit of the mask word at byte `word`. */
function columnOf(word: usize, bits: u64): usize {
  return (word << 7) + ((ctz(bits) as usize) << 4);
}

function priceAt(from: i32, to: i32, fixed: u32): i32 {
  const row = rowBytes;
  const words = maskBytes;
  const w = weights;
  const b = beneath;
  const step = to > from ? 1 : -1;
  const sign = f64x2.splat(-step);
  const f = layerAt(from);
  const fRow = f * row;
  const fMask = masks + f * words;
  let work = 0;
  let total = 0.0;
  for (let k = from; k !== to; ) {
    k += step;
    const g = layerAt(k);
    const gRow = g * row;
    const gMask = masks + g * words;
    let own = f64x2.splat(0);
    let other = f64x2.splat(0);
    for (let word: usize = 0; word < words; word += 8) {
      let bits = load<u64>(fMask + word) & load<u64>(gMask + word);
      work += popcnt(bits) as i32;
      for (; bits; bits &= bits - 1) {
        const j = inline.always(columnOf(word, bits));
        const shift = f64x2.mul(v128.load(fRow + j), sign);
        const low = v128.load(b + gRow + j);
        const high = f64x2.add(low, v128.load(gRow + j));
        const x = f64x2.sub(
          inline.always(power(f64x2.add(low, shift), j, fixed)),
          inline.always(power(high, j, fixed)),
        );
        const y = f64x2.sub(
          inline.always(power(f64x2.add(high, shift), j, fixed)),
          inline.always(power(low, j, fixed)),
        );
        own = f64x2.add(own, f64x2.mul(v128.load(w + fRow + j), f64x2.sub(y, x)));
        other = f64x2.add(other, f64x2.mul(v128.load(w + gRow + j), f64x2.add(y, x)));
      }
    }
    total += sum(f64x2.sub(other, f64x2.mul(own, sign)));
    store<f64>(prices + (k << 3), total);
  }
  return work;
}

export function price(from: i32, to: i32): i32 {
  if (exponent === 2) return inline.always(priceAt(from, to, 2));
  if (exponent === 1 && squaredFrom === rowBytes) return inline.always(priceAt(from, to, 1));
  return inline.always(priceAt(from, to, 0));
}

export function move(from: i32, to: i32): i32 {
  const row = rowBytes;
  const words = maskBytes;
  const b = beneath;
  const step = to > from ? 1 : -1;
  const sign = f64x2.splat(step);
  const f = layerAt(from);
  const fRow = f * row;
  const fMask = masks + f * words;
  let work = 0;
  for (let k = from; k !== to; k += step) {
    const g = layerAt(k + step);
    const gRow = g * row;
    const gMask = masks + g * words;
    for (let word: usize = 0; word < words; word += 8) {
      let bits = load<u64>(fMask + word) & load<u64>(gMask + word);
      work += popcnt(bits) as i32;
      for (; bits; bits &= bits - 1) {
        const j = inline.always(columnOf(word, bits));
        const fAt = b + fRow + j;
        const gAt = b + gRow + j;
        v128.store(fAt, f64x2.add(v128.load(fAt), f64x2.mul(v128.load(gRow + j), sign)));
        v128.store(gAt, f64x2.sub(v128.load(gAt), f64x2.mul(v128.load(fRow + j), sign)));
      }
    }
    store<u32>(order + (k << 2), g as u32);
  }
  store<u32>(order + (to << 2), f as u32);
  return work;
}

function costAt(f: usize, border: usize, fixed: u32): f64 {
  const words = maskBytes;
  const fRow = f * rowBytes;
  const wRow = weights + fRow;
  const fMask = masks + f * words;
  let total = f64x2.splat(0);
  for (let word: usize = 0; word < words; word += 8) {
    for (let bits = load<u64>(fMask + word); bits; bits &= bits - 1) {
      const j = inline.always(columnOf(word, bits));
      const low = v128.load(border + j);
      const high = f64x2.add(low, v128.load(fRow + j));
      const both = f64x2.add(
        inline.always(power(low, j, fixed)),
        inline.always(power(high, j, fixed)),
      );
      total = f64x2.add(total, f64x2.mul(v128.load(wRow + j), both));
    }
  }
  return sum(total);
}

export function cost(f: usize, border: usize): f64 {
  if (exponent === 2) return inline.always(costAt(f, border << 3, 2));
  if (exponent === 1 && squaredFrom === rowBytes) return inline.always(costAt(f, border << 3, 1));
  return inline.always(costAt(f, border << 3, 0));
}

export function lay(f: usize, border: usize, direction: f64): void {
  const words = maskBytes;
  const fRow = f * rowBytes;
  const bRow = beneath + fRow;
  const fMask = masks + f * words;
  const at = border << 3;
  const sign = f64x2.splat(direction);
  for (let word: usize = 0; word < words; word += 8) {
    for (let bits = load<u64>(fMask + word); bits; bits &= bits - 1) {
      const j = inline.always(columnOf(word, bits));
      const low = v128.load(at + j);
      v128.store(bRow + j, low);
      v128.store(at + j, f64x2.add(low, f64x2.mul(v128.load(fRow + j), sign)));
    }
  }
}
