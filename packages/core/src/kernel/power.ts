/** |x|^p by repeated squaring. Unlike `**`, it rounds alike in every engine. */
export function power(x: number, p: number): number {
  let factor = Math.abs(x);
  let result = p & 1 ? factor : 1;
  for (let rest = p >>> 1; rest; rest >>>= 1) {
    factor *= factor;
    if (rest & 1) result *= factor;
  }
  return result;
}
