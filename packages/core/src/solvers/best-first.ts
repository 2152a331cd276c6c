import { NOISE, type Stack } from './stack.ts';

/**
 * BestFirst (Di Bartolomeo and Hu, 2016): builds upwards, always adding the layer that costs least
 * there. Ties, and whatever is left when the budget is spent, keep their order.
 */
export function bestFirst(stack: Stack): void {
  const rest = stack.order();
  stack.setOrderOnBaseline([]);
  while (rest.length > 0 && !stack.budget.spent) {
    let best = 0;
    let toBeat = Infinity;
    for (let i = 0; i < rest.length; i++) {
      const cost = stack.costOnTop(rest[i]);
      if (cost < toBeat) {
        best = i;
        toBeat = cost * (1 - NOISE);
      }
    }
    stack.push(rest.splice(best, 1)[0]);
  }
  for (const layer of rest) stack.push(layer);
}
