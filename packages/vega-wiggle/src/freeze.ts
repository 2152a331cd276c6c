import { type Loader, parse, View } from 'vega';
import { compile as compileLite, normalize, type TopLevelSpec } from 'vega-lite';
import type { WiggleOrderSettings } from 'wiggle-core/charts';
import { axesOf, scaleOf } from './compiled/channels.ts';
import type { Plan } from './compiled/plan.ts';
import { rewriteStacks } from './compiled/rewrite.ts';
import { findDef, legendChannels, withOrder } from './lite/fixed-order.ts';
import { tagUnits } from './lite/tag.ts';
import { type LiteSpec, mapUnits } from './lite/units.ts';
import type { Layout } from './transform/layout.ts';
import { wiggleLegend } from './transform/legend.ts';
import { registerWiggleStack } from './transform/wiggle-stack.ts';
import { warn } from './warn.ts';

/**
 * Returns a plain Vega-Lite spec that stacks as `spec` does on its present data, for places without
 * the plugin. `loader` reads the spec's URLs.
 */
export async function freezeWiggleOrder(
  spec: TopLevelSpec,
  { loader }: { loader?: Loader } = {},
): Promise<TopLevelSpec> {
  // Each repetition has its own order, so it needs its own unit.
  const expanded = hasRepeat(spec as LiteSpec) ? (normalize(spec) as TopLevelSpec) : spec;
  const { tagged, tags } = tagUnits(expanded);
  const compiled = compileLite(tagged).spec;
  const plans = rewriteStacks(compiled, tags);

  registerWiggleStack();
  const view = new View(parse(compiled), { loader, renderer: 'none' });
  try {
    await view.runAsync();
    const frozen = new Map(plans.flatMap((plan) => freezeUnits(plan, view)));
    return mapUnits(expanded as LiteSpec, (unit) => {
      const { wiggleOrder, ...mark } = unit.mark;
      const own = frozen.get(unit.index) ?? unit.spec;
      return 'wiggleOrder' in unit.mark ? { ...own, mark } : own;
    }) as TopLevelSpec;
  } finally {
    view.finalize();
  }
}

/** The units of one plan with their order fixed, by index. */
function freezeUnits(
  { leader, followers, series, signal }: Plan,
  view: View,
): [number, LiteSpec][] {
  const layout: Layout | null = view.signal(signal);
  if (!layout) return [];
  if (layout.series.length === 0) {
    throw new Error('Cannot freeze the order of a stack without data. Did its data load?');
  }
  if (layout.baseline) {
    warn("offset: 'wiggle' needs the plugin. The frozen spec has its order, but not its baseline.");
  }

  const defs = series.map((field) => findDef(leader.tag, field));
  const order = { defs, series: layout.series.map(({ fields }) => fields) };
  const { legend } = leader.tag.mark.wiggleOrder as WiggleOrderSettings;
  const sortsLegend = legend === 'stack' && scaleOf(leader, ['fill', 'stroke', 'opacity']);
  const entries = wiggleLegend(layout, layout.entries, axesOf(leader).topFirst);

  return [leader, ...followers].flatMap(({ tag }): [number, LiteSpec][] => {
    if (!tag) return [];
    const unit = withOrder(tag.spec, order);
    if (sortsLegend) Object.assign(unit.encoding ?? {}, legendChannels(tag, defs[0], entries));
    return [[tag.index, unit]];
  });
}

function hasRepeat({ repeat, spec, concat, hconcat, vconcat }: LiteSpec): boolean {
  return Boolean(repeat) || (concat ?? hconcat ?? vconcat ?? (spec ? [spec] : [])).some(hasRepeat);
}
