/** |x|^p by repeated squaring. Unlike `**`, it rounds alike in every engine. */
export function power(x: number, p: number): number {
  let result = 1;
  let factor = Math.abs(x);
  for (let rest = p; rest; rest >>>= 1) {
    if (rest & 1) result *= factor;
    factor *= factor;
  }
  return result;
}
