import { type Choice, type Context, ReadError, type ReadOptions } from '../types.ts';
import { MAX_CHOICES, quote } from '../wording.ts';
import { namesTotal } from '../words.ts';
import { type Dimension, isSubtotal } from './dimensions.ts';
import { cross, type Keys } from './keys.ts';

/** More would not make a menu. */
const MAX_ENTITIES = 5000;

/** The rows to use, and the dimensions that have a say in that. */
export interface Selection {
  rows: number[];
  by: Dimension[];
  /** Whether rows of several entities count towards one value. */
  isPooled: boolean;
}

export function entityChoices(
  { column, keys }: Dimension,
  options: ReadOptions,
  label: (text: string) => string = quote,
): Choice[] {
  return keys.texts
    .filter(Boolean)
    .slice(0, MAX_CHOICES)
    .map((text) => ({
      label: label(text),
      options: { ...options, entities: { ...options.entities, [column.index]: text } },
    }));
}

/** Asks for an entity where spare dimensions are all that tells the rows of one value apart. */
export function selectRows(
  spare: Dimension[],
  all: Dimension[],
  placed: Keys,
  { options: { entities = {}, period, combine }, preview, note }: Context,
): Selection {
  preview.entities = spare
    .filter(({ keys }) => keys.size <= MAX_ENTITIES)
    .map(({ column, keys }) => ({ column: column.index, heading: column.name, texts: keys.texts }));
  const by = spare.filter(({ column }) => entities[column.index] !== undefined);
  const open = spare.filter((one) => !by.includes(one) && one.keys.size < placed.codes.length);
  const known = cross(placed, ...by.map(({ keys }) => keys));
  const isPanel = cross(known, ...open.map(({ keys }) => keys)).size === placed.codes.length;
  const splitter = isPanel && open.find(({ keys }) => cross(known, keys).size > known.size);
  if (splitter && !period && !combine) throw askForEntity(splitter, entities);

  const tests = by.map(({ column, keys }) => {
    const text = entities[column.index];
    note(
      'Rows',
      text === null
        ? `Of every ${quote(column.name)}, but for totals`
        : `Those with ${quote(text)} in ${quote(column.name)}`,
    );
    const passes = keys.texts.map((one) => (text === null ? !namesTotal(one) : one === text));
    return (row: number): boolean => passes[keys.codes[row]];
  });
  const rows = [...placed.codes.keys()].filter(
    (row) => tests.every((test) => test(row)) && !isSubtotal(all, row),
  );
  return { rows, by, isPooled: by.some(({ column }) => entities[column.index] === null) };
}

function askForEntity(dimension: Dimension, entities: ReadOptions['entities']): ReadError {
  const { column, keys } = dimension;
  return new ReadError(
    `The file has rows for ${keys.size} entries in ${quote(column.name)}. Which one should be drawn?`,
    [
      ...entityChoices(dimension, { entities }),
      { label: 'All, added up', options: { entities: { ...entities, [column.index]: null } } },
    ],
  );
}
