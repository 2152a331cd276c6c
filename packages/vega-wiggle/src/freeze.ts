import { type Loader, parse, View } from 'vega';
import { compile as compileLite, type TopLevelSpec } from 'vega-lite';
import { rewriteStacks } from './compiled/rewrite.ts';
import { addKeys } from './frozen/keys.ts';
import { freezeLegends } from './frozen/legend.ts';
import { freezeOrder } from './frozen/order.ts';
import { dropOption, expandRepeats } from './frozen/plain.ts';
import { freezeShape } from './frozen/shape.ts';
import type { Solved } from './frozen/solved.ts';
import { tagUnits } from './lite/tag.ts';
import { copyUnits, type LiteSpec } from './lite/units.ts';
import { registerWiggleStack } from './transform/wiggle-stack.ts';

/**
 * Returns a plain Vega-Lite spec that stacks as `spec` does on its present data, for places without
 * the plugin. `loader` reads the spec's URLs.
 */
export async function freezeWiggleOrder(
  spec: TopLevelSpec,
  { loader }: { loader?: Loader } = {},
): Promise<TopLevelSpec> {
  const expanded = expandRepeats(spec);
  const { tagged, tags } = tagUnits(expanded);
  const compiled = compileLite(tagged).spec;
  const plans = rewriteStacks(compiled, tags);
  for (const plan of plans) addKeys(plan);

  const { copy, units } = copyUnits(expanded as LiteSpec);
  dropOption(copy, units);
  if (plans.length === 0) return copy as TopLevelSpec;

  registerWiggleStack();
  const view = new View(parse(compiled), { loader, renderer: 'none' });
  try {
    await view.runAsync();
    const stacks = plans.flatMap((plan): Solved[] => {
      const layout = view.signal(plan.signal);
      return layout ? [{ ...plan, layout, units }] : [];
    });
    const filled = stacks.filter(({ layout }) => layout.series.length > 0);
    if (filled.length === 0 && stacks.length > 0) {
      throw new Error('Cannot freeze the order of a stack without data. Did its data load?');
    }
    for (const stack of stacks) {
      // An overview also knows the series that its detail view does not show at present.
      const source = filled.find(({ signal }) => signal === (stack.shared ?? stack.signal));
      if (source && !source.layout.isHeld) freezeOrder(stack, source);
    }
    for (const stack of filled) freezeShape(stack);
    freezeLegends(filled, view);
    return copy as TopLevelSpec;
  } finally {
    view.finalize();
  }
}
