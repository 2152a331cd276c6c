import { splitAccessPath } from 'vega';
import type { ChannelDef, Encoding, LiteSpec, Unit } from './units.ts';

const RANK = '_wiggle_order';

/** An order, in terms that need no plugin. */
export interface FixedOrder {
  /** The channel definitions that tell the series apart. */
  defs: ChannelDef[];
  /** Each series' values in those fields, from the baseline outwards. */
  series: unknown[][];
}

/** Finds the definition behind a field of the compiled spec. */
export function findDef({ encoding }: Unit, compiledField: string): ChannelDef {
  const def = Object.values(encoding)
    .flat()
    .flatMap((channel) => [channel, channel?.condition].flat())
    .find(
      (each) => typeof each?.field === 'string' && flatten(each.field) === flatten(compiledField),
    );
  if (def) return def;
  throw new Error(
    `Cannot freeze an order of "${compiledField}", which is binned or has a time unit. ` +
      'Derive that field in a transform instead.',
  );
}

/** Gives a unit the `calculate` transform and the `order` channel that fix its stack's order. */
export function withOrder(spec: LiteSpec, { defs, series }: FixedOrder): LiteSpec {
  const accessors = defs.map(({ field }) =>
    splitAccessPath(field as string).reduce((path, key) => `${path}[${literal(key)}]`, 'datum'),
  );
  // As text, which serves any number of fields of any type. A bar leads, because Vega's parser takes
  // the strings "if" and "constructor" for identifiers.
  const key = accessors.map((accessor) => `'|' + ${accessor}`).join(' + ');
  // Top first and descending, which puts unknown series, at -1, on top.
  const keys = series.map((values) => values.map((value) => `|${value}`).join('')).reverse();
  const calculate = `indexof(${literal(keys)}, ${key})`;

  // Tooltips and ARIA text show each title once, so the series' title keeps the rank out of them.
  const title = defs[0].title || defs[0].field;
  const order = { field: RANK, type: 'quantitative', sort: 'descending', title };
  return {
    ...spec,
    transform: [...(spec.transform ?? []), { calculate, as: RANK }],
    encoding: { ...spec.encoding, order },
  };
}

/** The channels that give the legend of `def` these values, unless it has its own. */
export function legendChannels(unit: Unit, def: ChannelDef, values: unknown[]): Encoding {
  const channels: Encoding = {};
  for (const name of ['color', 'fill', 'stroke', 'opacity']) {
    const channel = unit.encoding[name];
    if (!channel || def.legend === null) continue;
    const sorted = { ...def, legend: { values, ...def.legend } };
    if (channel === def) channels[name] = sorted;
    else if (channel.condition === def) channels[name] = { ...channel, condition: sorted };
  }
  return channels;
}

function flatten(field: string): string {
  return splitAccessPath(field).join('.');
}

/** Vega's expressions, unlike JSON, end a line at these two separators. */
function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}
