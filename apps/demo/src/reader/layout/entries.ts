import type { Frame } from '../frame.ts';
import type { Stamps } from '../time/timeline.ts';
import type { Context } from '../types.ts';
import { headingTimes } from './direction.ts';
import { cross, encode, pick, type Texts, textAt } from './keys.ts';
import { distinguish, mergeCase } from './series-names.ts';
import type { Layout } from './types.ts';

/** One value of the file, whatever its layout. */
export interface Entry {
  /** Indices into `names` and `stamps`. */
  series: number;
  stamp: number;
  text: string;
  line: number;
  column: string;
}

/** A file's values. They are visited and not listed, since there may be millions. */
export interface Entries {
  names: string[];
  stamps: Stamps;
  /** The entry is valid only during the call. */
  forEach(visit: (entry: Entry) => void): void;
  /** Whether there is about one row for each time, although rows name their series. */
  isLog: boolean;
  /** Whether the layout implies that values add up. */
  isPooled: boolean;
}

/** A table with a few rows missing has more rows for each time than this. */
const LOG_ROWS_PER_TIME = 4 / 3;

export function listEntries(frame: Frame, layout: Layout, context: Context): Entries {
  const { down, across, names, values, selection } = layout;
  const rows = selection.rows.map((row) => frame.rows[row]);
  const times = down ? pick(down.keys, selection.rows) : encode(rows.length, () => '');
  const isPooled = selection.isPooled || values.length === 0;
  const named = names.length > 0 ? nameRows(layout, times, context) : undefined;
  const headings = across ? headingTimes(across) : [''];

  const lines: number[] = [];
  for (const [r, { line }] of rows.entries()) lines[times.codes[r]] ??= line;
  return {
    names:
      named?.texts ??
      distinguish(
        values.map(({ name }) => name),
        context,
      ),
    stamps: {
      texts: times.texts.flatMap((time) => headings.map((heading) => `${time} ${heading}`.trim())),
      lines: lines.flatMap((line) => headings.map(() => (down ? line : frame.header.line))),
      heading: across ? '' : (down?.columns[0].name ?? ''),
    },
    isLog: Boolean(named) && !across && rows.length < LOG_ROWS_PER_TIME * times.size,
    isPooled,
    forEach(visit) {
      const entry: Entry = { series: 0, stamp: 0, text: '1', line: 0, column: '' };
      for (const [r, { line, cells }] of rows.entries()) {
        entry.line = line;
        for (let v = 0; v < Math.max(1, values.length); v++) {
          entry.series = named ? named.codes[r] : v;
          entry.stamp = across ? times.codes[r] * across.length + v : times.codes[r];
          if (values.length > 0) {
            entry.text = cells[values[v].index] ?? '';
            entry.column = values[v].name;
          }
          visit(entry);
        }
      }
    },
  };
}

/** The series of each selected row. */
function nameRows({ down, names, selection }: Layout, times: Texts, context: Context): Texts {
  const { rows, isPooled } = selection;
  const joined = (r: number): string =>
    names
      .map(({ keys }) => textAt(keys, rows[r]))
      .filter(Boolean)
      .join(', ');
  const keys = names.length > 1 ? encode(rows.length, joined) : pick(names[0].keys, rows);
  const written = { ...keys, texts: keys.texts.map((text) => text || '(no name)') };
  if (down || isPooled || context.options.combine) {
    return mergeCase(written, (keys) => cross(times, keys).size, context);
  }
  const distinct = distinguish(
    rows.map((_, r) => textAt(written, r)),
    context,
  );
  return encode(rows.length, (r) => distinct[r]);
}
