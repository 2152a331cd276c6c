import type { TopLevelSpec } from 'vega-lite';
import { isFieldDef, type LiteSpec, type MarkDef, mapUnits, type Unit } from './units.ts';

/** The units of views that use `wiggleOrder`, by the style name that their compiled marks bear. */
export type Tags = ReadonlyMap<string, Tag>;

export interface Tag extends Unit {
  /** Equal for units with equal options. A unit with none takes that of its view. */
  optionId: string;
}

/**
 * Unknown mark properties vanish in compilation, so this copies the spec with a style name on each
 * mark that is to be found again. Unlike a marker in the `order` channel, a style leaves the order
 * as written intact.
 */
export function tagUnits(spec: TopLevelSpec): { tagged: TopLevelSpec; tags: Tags } {
  const tags = new Map<string, Tag>();
  const tagged = mapUnits(spec as LiteSpec, (unit) => {
    const shared = firstOption(unit.view);
    if (!shared) return unit.spec;
    const optionId = serialise(unit.mark.wiggleOrder ?? shared);
    const style = `wiggle_${unit.index}`;
    tags.set(style, { ...unit, optionId });

    // Vega-Lite merges stacks with equal field definitions, even across views. A property that it
    // does not know keeps those with different options apart.
    const encoding = { ...unit.spec.encoding };
    for (const channel of ['x', 'y', 'theta', 'radius']) {
      const def = unit.encoding[channel];
      if (isFieldDef(def)) encoding[channel] = { ...def, optionId };
    }
    const mark = { ...unit.mark, style: [unit.mark.style ?? [], style].flat() };
    return { ...unit.spec, mark, encoding };
  });
  return { tagged: tagged as TopLevelSpec, tags };
}

function firstOption(spec: LiteSpec | undefined): unknown {
  return (spec?.mark as MarkDef)?.wiggleOrder || spec?.layer?.map(firstOption).find(Boolean);
}

function serialise(option: unknown): string {
  try {
    return JSON.stringify(option);
  } catch {
    // No valid option fails to serialise, and the orderer says what is wrong with this one.
    return '';
  }
}
