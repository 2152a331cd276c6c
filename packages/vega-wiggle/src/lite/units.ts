import type { WiggleOrderOption } from 'wiggle-core/charts';

/** The parts of a channel definition that this package reads. */
export interface ChannelDef {
  field?: unknown;
  aggregate?: unknown;
  condition?: ChannelDef;
  title?: unknown;
  legend?: object | null;
  /** Not Vega-Lite's; see `tagUnits`. */
  optionId?: string;
}

export type Encoding = Record<string, ChannelDef | undefined>;

export interface MarkDef {
  type: string;
  style?: string | string[];
  wiggleOrder?: WiggleOrderOption;
}

/** The parts of a Vega-Lite spec, at any depth, that this package reads. */
export interface LiteSpec {
  mark?: string | MarkDef;
  encoding?: Encoding;
  transform?: object[];
  repeat?: unknown;
  spec?: LiteSpec;
  layer?: LiteSpec[];
  concat?: LiteSpec[];
  hconcat?: LiteSpec[];
  vconcat?: LiteSpec[];
}

/** A spec with a mark, and what it takes from the specs around it. */
export interface Unit {
  spec: LiteSpec;
  mark: MarkDef;
  /** Its own channels and those that it inherits from layers. */
  encoding: Encoding;
  /** The unit with all that are layered with it. */
  view: LiteSpec;
  /** Its place among the spec's units. */
  index: number;
}

/** Copies a spec, with each unit replaced by what `replace` returns. Data is shared, not copied. */
export function mapUnits(root: LiteSpec, replace: (unit: Unit) => LiteSpec): LiteSpec {
  let index = 0;

  function visit(spec: LiteSpec, view: LiteSpec, inherited: Encoding): LiteSpec {
    if (!spec) return spec;
    const encoding = inherit(inherited, spec.encoding);
    if (spec.mark) {
      const mark = typeof spec.mark === 'string' ? { type: spec.mark } : spec.mark;
      return replace({ spec, mark, encoding, view, index: index++ });
    }
    const copy = { ...spec };
    if (spec.spec) copy.spec = visit(spec.spec, spec.spec, {});
    if (spec.layer) copy.layer = spec.layer.map((child) => visit(child, view, encoding));
    for (const key of ['concat', 'hconcat', 'vconcat'] as const) {
      if (spec[key]) copy[key] = spec[key].map((child) => visit(child, child, {}));
    }
    return copy;
  }

  return visit(root, root, {});
}

export function isFieldDef(def: ChannelDef | undefined): def is ChannelDef {
  return Boolean(def?.field || def?.aggregate);
}

function inherit(parent: Encoding, own: Encoding | undefined): Encoding {
  const merged = { ...parent };
  for (const [channel, def] of Object.entries(own ?? {})) {
    if (def !== undefined) merged[channel] = isFieldDef(def) ? { ...parent[channel], ...def } : def;
  }
  return merged;
}
