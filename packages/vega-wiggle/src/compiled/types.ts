// The shapes that Vega-Lite's compiler emits, which are far narrower than Vega's own types.

export interface TransformSpec {
  type: string;
  groupby?: string[];
  signal?: string;
  [parameter: string]: unknown;
}

export interface StackSpec extends TransformSpec {
  field: string;
  groupby: string[];
  sort: { field: string[] };
  as: string[];
}

export interface DataSpec {
  name: string;
  source?: string;
  values?: unknown;
  transform?: TransformSpec[];
}

export interface DomainSpec {
  data?: string;
  fields?: DomainSpec[];
  sort?: unknown;
}

export interface ScaleSpec {
  name: string;
  type: string;
  domain?: DomainSpec;
  domainRaw?: unknown;
  reverse?: unknown;
  domainMin?: unknown;
  domainMax?: unknown;
}

export interface LegendSpec {
  fill?: string;
  stroke?: string;
  opacity?: string;
  values?: unknown;
}

export interface ValueRef {
  scale?: string;
  field?: string;
  signal?: string;
}

/** A mark, or the top level of the spec, which is a group. */
export interface MarkSpec {
  name?: string;
  type?: string;
  style?: string | string[];
  from?: { data?: string; facet?: { name: string; data: string; groupby: string[] } };
  encode?: { update?: Record<string, ValueRef | ValueRef[] | undefined> };
  data?: DataSpec[];
  scales?: ScaleSpec[];
  legends?: LegendSpec[];
  marks?: MarkSpec[];
}
