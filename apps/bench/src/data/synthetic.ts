import { randomLcg, randomNormal } from 'd3-random';

/** Random walks with log-normal sizes. They have no zeros, which is the kernel's worst case. */
export function randomWalks(count: number, points: number): Float64Array[] {
  const normal = randomNormal.source(randomLcg(0.25))();
  return Array.from({ length: count }, () => {
    const values = new Float64Array(points);
    const size = Math.exp(normal());
    for (let t = 0, level = 10; t < points; t++) {
      level = Math.abs(level + normal());
      values[t] = size * level;
    }
    return values;
  });
}
