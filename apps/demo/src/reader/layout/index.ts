import type { Frame } from '../frame.ts';
import { type Context, ReadError } from '../types.ts';
import { type Column, describeColumns } from './columns.ts';
import { describeLayout, showRoles } from './describe.ts';
import { type Dimension, findDimensions } from './dimensions.ts';
import { findDirection } from './direction.ts';
import { chooseValues, describeBody, guessNames } from './down.ts';
import { selectRows } from './entities.ts';
import { cross, encode, fillDown, fullness, type Keys, textAt } from './keys.ts';
import { chooseNames } from './names.ts';
import type { TimeColumns } from './time-columns.ts';
import type { Draft, Layout } from './types.ts';

/** Gives each column its role: first the time, then the names, the values and the entities. */
export function findLayout(frame: Frame, context: Context): Layout {
  const columns = describeColumns(frame);
  const draft: Draft = {};
  try {
    Object.assign(draft, findDirection(columns, context));
    const layout = draft.across
      ? layOutAcross(draft, draft.across, columns, context)
      : layOutDown(draft, draft.down as TimeColumns, columns, context);
    describeLayout(layout, columns, context);
    return Object.assign(draft, layout);
  } finally {
    showRoles(draft, frame, columns, context);
  }
}

function layOutDown(draft: Draft, found: TimeColumns, columns: Column[], context: Context): Layout {
  const { nameColumn, valueColumn } = context.options;
  const down = withTimeFilledDown(found, columns);
  const body = describeBody(columns, down);
  const names =
    nameColumn === 'header'
      ? []
      : (namesIn(columns, body.dimensions, nameColumn) ?? guessNames(body, context));
  draft.names = names;

  const measures = body.measures.filter((column) => column !== names[0]?.column);
  const chosen = columns.filter(({ index }) => index === valueColumn);
  if (names.length === 0 && measures.length === 0) {
    throw new ReadError('No column holds numbers, apart from the time.');
  }
  if (names.length === 0) draft.values = measures;
  else
    draft.values = chosen.length > 0 ? chosen : chooseValues({ ...body, measures }, names, context);
  const selection = select(names, body.dimensions, down.keys, context);
  return { down, names, values: draft.values, selection };
}

function layOutAcross(draft: Draft, across: Column[], columns: Column[], context: Context): Layout {
  const { down } = draft;
  const taken = new Set([...across, ...(down?.columns ?? [])]);
  const others = columns.filter((column) => !taken.has(column));
  if (others.length === 0 || across.length === 0) {
    throw new ReadError(
      'With time in the header, one column must name the series, and others hold numbers.',
    );
  }
  const time = down?.keys ?? encode(others[0].keys.codes.length, () => '');
  const texts = others.filter(({ kind }) => kind === 'text');
  const found = findDimensions(texts, time);
  const dimensions = found.length > 0 ? found : [{ column: others[0], keys: others[0].keys }];
  draft.names =
    namesIn(others, dimensions, context.options.nameColumn) ??
    chooseNames(dimensions, time, context);
  const selection = select(draft.names, dimensions, time, context);
  return { down, across, names: draft.names, values: across, selection };
}

/** The names in a column that the visitor chose. */
function namesIn(
  columns: Column[],
  dimensions: Dimension[],
  chosen: unknown,
): Dimension[] | undefined {
  const column = columns.find(({ index }) => index === chosen);
  return (
    column && [dimensions.find((one) => one.column === column) ?? { column, keys: column.keys }]
  );
}

function select(
  names: Dimension[],
  dimensions: Dimension[],
  time: Keys,
  context: Context,
): Layout['selection'] {
  const spare = dimensions.filter((one) => !names.includes(one));
  return selectRows(spare, dimensions, cross(time, ...names.map(({ keys }) => keys)), context);
}

/** A report writes a time once, above the rows of its series. */
function withTimeFilledDown(time: TimeColumns, columns: Column[]): TimeColumns {
  const isWrittenOnce = fullness(time.keys) <= 2 / 3 && textAt(time.keys, 0) !== '';
  const hasNames = columns.some(
    (column) => column.kind === 'text' && !time.columns.includes(column),
  );
  return isWrittenOnce && hasNames ? { ...time, keys: fillDown(time.keys) } : time;
}
