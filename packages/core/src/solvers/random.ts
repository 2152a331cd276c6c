/** Returns an integer from 0 to below `limit`. */
export type Random = (limit: number) => number;

/** A linear congruential generator with a fixed seed: searches must repeat exactly. */
export function createRandom(): Random {
  let state = 1;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
