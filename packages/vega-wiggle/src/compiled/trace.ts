import type { DomainSpec, MarkSpec, ScaleSpec, StackSpec, TransformSpec } from './types.ts';

/** How a data set comes about. */
export interface Pipeline {
  /** The data as loaded, if the spec holds it. */
  values?: unknown;
  /** All transforms since the data was loaded. */
  transforms: TransformSpec[];
  /** Set for the data of a facet's cell. */
  cell?: Cell;
}

export interface Cell {
  /** The top-level data set that is split into cells. */
  source: string;
  /** The fields that it is split by. */
  fields: string[];
  /** The transforms that run once in each cell. */
  transforms: TransformSpec[];
}

type Scope = ReadonlyMap<string, Pipeline>;

/** A mark that draws data, and what it can see. */
export interface TracedMark {
  mark: MarkSpec;
  /** The groups around it, outermost first. */
  groups: MarkSpec[];
  /** The group that it shares with the marks that are layered with it. */
  view: MarkSpec;
  /** What splits its rows into paths, or into bars with round corners. */
  paths?: { groupby: string[] };
  pipeline: Pipeline;
  /** For each of `groups`, the data sets in its scope. A cell reuses the names of outer ones. */
  scopes: Scope[];
  /** The transform that stacks it, if any does. */
  stack?: StackSpec;
}

/** Follows each mark of a compiled spec back to its stack. */
export function traceMarks(
  group: MarkSpec,
  outerGroups: MarkSpec[] = [],
  outerScopes: Scope[] = [],
): TracedMark[] {
  const groups = [...outerGroups, group];
  const view = groups.findLast(isView) ?? groups[0];
  const pipelines = new Map(outerScopes.at(-1));
  const scopes = [...outerScopes, pipelines];
  const find = (name: string = ''): Pipeline => pipelines.get(name) ?? { transforms: [] };

  const facet = group.from?.facet;
  if (facet) {
    const { cell, ...parent } = find(facet.data);
    const fields = [...(cell?.fields ?? []), ...facet.groupby];
    pipelines.set(facet.name, {
      ...parent,
      cell: isView(group) ? { source: facet.data, transforms: [], ...cell, fields } : cell,
    });
  }
  for (const { name, source, values = find(source).values, transform = [] } of group.data ?? []) {
    const { transforms, cell } = find(source);
    pipelines.set(name, {
      values,
      transforms: [...transforms, ...transform],
      cell: cell && { ...cell, transforms: [...cell.transforms, ...transform] },
    });
  }

  const paths = group === view ? undefined : facet;
  return (group.marks ?? []).flatMap((mark) => {
    if (mark.marks) return traceMarks(mark, groups, scopes);
    const pipeline = find(mark.from?.data);
    return { mark, groups, view, paths, pipeline, scopes, stack: lastStack(pipeline) };
  });
}

/** The parts of a scale's domain that are read from stacked data, each with its stack. */
export function stackedDomains(
  scale: ScaleSpec | undefined,
  { groups, scopes }: TracedMark,
): [DomainSpec, StackSpec][] {
  if (!scale?.domain) return [];
  const pipelines = scopes[groups.findIndex(({ scales }) => scales?.includes(scale))];
  return [scale.domain, ...(scale.domain.fields ?? [])].flatMap((part) => {
    const pipeline = pipelines.get(part.data ?? '');
    const stack = pipeline && lastStack(pipeline);
    return stack ? [[part, stack]] : [];
  });
}

function lastStack({ transforms }: Pipeline): StackSpec | undefined {
  return transforms.findLast((transform): transform is StackSpec => transform.type === 'stack');
}

/** Vega-Lite also wraps paths, and bars with round corners, in groups. Those are not views. */
function isView({ name }: MarkSpec): boolean {
  return name?.endsWith('pathgroup') === false;
}
