// The SIMD kernel for p = 1 and 2, in AssemblyScript.
// src/kernel/kernel.ts says what each function does, and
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
/** All bits but the sign. As a variable it stays in a register, where V8 reloads its own mask. */
let magnitudeBits: i64;

export function setLayout(
  stride: usize,
  maskWords: usize,
  weightsAt: usize,
  beneathAt: usize,
  masksAt: usize,
  orderAt: usize,
  pricesAt: usize,
  squaredFromColumn: usize,
): void {
  rowBytes = stride << 3;
  maskBytes = maskWords << 2;
  weights = weightsAt << 3;
  beneath = beneathAt << 3;
  masks = masksAt << 2;
  order = orderAt << 2;
  prices = pricesAt << 3;
  squaredFrom = squaredFromColumn << 3;
  magnitudeBits = i64.MAX_VALUE;
}

/** The bytes of a row that one mask word covers: 64 pairs of doubles. */
const SPAN: usize = 1024;

/** The byte offset, within its word's span, of the pair that the lowest set bit stands for. */
function offsetOf(bits: u64): usize {
  return (ctz(bits) as usize) << 4;
}

// A generic function is compiled once per type, which gives plain p = 1 a loop of its own.
type Linear = u8;
type Mixed = u16;

/** |x|, or x² where all bits of `squared` are set. */
function power<P>(x: v128, magnitude: v128, squared: v128): v128 {
  const size = v128.and(x, magnitude);
  if (sizeof<P>() === sizeof<Linear>()) return size;
  return f64x2.mul(size, v128.bitselect(size, f64x2.splat(1), squared));
}

function sum(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

function layerAt(position: i32): usize {
  return load<u32>(order + (position << 2));
}

// The loops below step their row addresses from word to word. V8 would otherwise work them out
// again for every pair.

function priceAt<P>(from: i32, to: i32): i32 {
  const words = maskBytes;
  const step = to > from ? 1 : -1;
  const sign = f64x2.splat(-step);
  const magnitude = i64x2.splat(magnitudeBits);
  const f = layerAt(from);
  const fRow = f * rowBytes;
  const fMask = masks + f * words;
  let work = 0;
  let total = 0.0;
  for (let k = from; k !== to; ) {
    k += step;
    const g = layerAt(k);
    const gMask = masks + g * words;
    let fSlopes = fRow;
    let gSlopes = g * rowBytes;
    let fWeights = weights + fSlopes;
    let gWeights = weights + gSlopes;
    let gBeneath = beneath + gSlopes;
    let own = f64x2.splat(0);
    let other = f64x2.splat(0);
    for (let word: usize = 0; word < words; word += 8) {
      let bits = load<u64>(fMask + word) & load<u64>(gMask + word);
      work += popcnt(bits) as i32;
      for (; bits; bits &= bits - 1) {
        const j = offsetOf(bits);
        const squared = i32x4.splat(-i32((word << 7) + j >= squaredFrom));
        const shift = f64x2.mul(v128.load(fSlopes + j), sign);
        const low = v128.load(gBeneath + j);
        const high = f64x2.add(low, v128.load(gSlopes + j));
        const x = f64x2.sub(
          inline.always(power<P>(f64x2.add(low, shift), magnitude, squared)),
          inline.always(power<P>(high, magnitude, squared)),
        );
        const y = f64x2.sub(
          inline.always(power<P>(f64x2.add(high, shift), magnitude, squared)),
          inline.always(power<P>(low, magnitude, squared)),
        );
        own = f64x2.add(own, f64x2.mul(v128.load(fWeights + j), f64x2.sub(y, x)));
        other = f64x2.add(other, f64x2.mul(v128.load(gWeights + j), f64x2.add(y, x)));
      }
      fSlopes += SPAN;
      gSlopes += SPAN;
      fWeights += SPAN;
      gWeights += SPAN;
      gBeneath += SPAN;
    }
    total += sum(f64x2.sub(other, f64x2.mul(own, sign)));
    store<f64>(prices + (k << 3), total);
  }
  return work;
}

export function price(from: i32, to: i32): i32 {
  return squaredFrom === rowBytes ? priceAt<Linear>(from, to) : priceAt<Mixed>(from, to);
}

export function move(from: i32, to: i32): i32 {
  const words = maskBytes;
  const step = to > from ? 1 : -1;
  const sign = f64x2.splat(step);
  const f = layerAt(from);
  const fRow = f * rowBytes;
  const fMask = masks + f * words;
  let work = 0;
  for (let k = from; k !== to; k += step) {
    const g = layerAt(k + step);
    const gMask = masks + g * words;
    let fSlopes = fRow;
    let gSlopes = g * rowBytes;
    let fBeneath = beneath + fSlopes;
    let gBeneath = beneath + gSlopes;
    for (let word: usize = 0; word < words; word += 8) {
      let bits = load<u64>(fMask + word) & load<u64>(gMask + word);
      work += popcnt(bits) as i32;
      for (; bits; bits &= bits - 1) {
        const j = offsetOf(bits);
        const fShift = f64x2.mul(v128.load(gSlopes + j), sign);
        const gShift = f64x2.mul(v128.load(fSlopes + j), sign);
        v128.store(fBeneath + j, f64x2.add(v128.load(fBeneath + j), fShift));
        v128.store(gBeneath + j, f64x2.sub(v128.load(gBeneath + j), gShift));
      }
      fSlopes += SPAN;
      gSlopes += SPAN;
      fBeneath += SPAN;
      gBeneath += SPAN;
    }
    store<u32>(order + (k << 2), g as u32);
  }
  store<u32>(order + (to << 2), f as u32);
  return work;
}

function costAt<P>(f: usize, border: usize): f64 {
  const words = maskBytes;
  const magnitude = i64x2.splat(magnitudeBits);
  const fMask = masks + f * words;
  let fSlopes = f * rowBytes;
  let fWeights = weights + fSlopes;
  let lows = border << 3;
  let total = f64x2.splat(0);
  for (let word: usize = 0; word < words; word += 8) {
    for (let bits = load<u64>(fMask + word); bits; bits &= bits - 1) {
      const j = offsetOf(bits);
      const squared = i32x4.splat(-i32((word << 7) + j >= squaredFrom));
      const low = v128.load(lows + j);
      const high = f64x2.add(low, v128.load(fSlopes + j));
      const both = f64x2.add(
        inline.always(power<P>(low, magnitude, squared)),
        inline.always(power<P>(high, magnitude, squared)),
      );
      total = f64x2.add(total, f64x2.mul(v128.load(fWeights + j), both));
    }
    fSlopes += SPAN;
    fWeights += SPAN;
    lows += SPAN;
  }
  return sum(total);
}

export function cost(f: usize, border: usize): f64 {
  return squaredFrom === rowBytes ? costAt<Linear>(f, border) : costAt<Mixed>(f, border);
}

export function lay(f: usize, border: usize, direction: f64): void {
  const words = maskBytes;
  const sign = f64x2.splat(direction);
  const fMask = masks + f * words;
  let fSlopes = f * rowBytes;
  let fBeneath = beneath + fSlopes;
  let lows = border << 3;
  for (let word: usize = 0; word < words; word += 8) {
    for (let bits = load<u64>(fMask + word); bits; bits &= bits - 1) {
      const j = offsetOf(bits);
      const low = v128.load(lows + j);
      v128.store(fBeneath + j, low);
      v128.store(lows + j, f64x2.add(low, f64x2.mul(v128.load(fSlopes + j), sign)));
    }
    fSlopes += SPAN;
    fBeneath += SPAN;
    lows += SPAN;
  }
}
