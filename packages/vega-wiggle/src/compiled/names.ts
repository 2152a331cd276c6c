import type { StackedMark } from './plan.ts';

/**
 * Where Vega imputes a series' gaps and joins its rows into a path, it keys plain objects by the
 * series' fields, and so fails on a name such as `__proto__`. Grouping by a lone field twice puts a
 * separator in every key.
 */
export function guardNames({ pipeline: { transforms }, stack, groups, view }: StackedMark): void {
  const before = transforms[transforms.indexOf(stack) - 1];
  const group = groups.at(-1);
  const impute = before?.type === 'impute' ? before : undefined;
  const paths = group === view ? undefined : group?.from?.facet;
  for (const step of [impute, paths]) {
    if (step?.groupby?.length === 1) step.groupby = [step.groupby[0], step.groupby[0]];
  }
}
