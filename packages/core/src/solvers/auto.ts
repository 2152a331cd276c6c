import type { Stack } from './stack.ts';
import { subsetDp } from './subset-dp.ts';
import { upwardsOpt } from './upwards-opt.ts';

export function auto(stack: Stack): boolean {
  upwardsOpt(stack, 0);
  return stack.size <= 12 && subsetDp(stack);
}
