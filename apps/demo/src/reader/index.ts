import { decode } from './decode.ts';
import { findFrame } from './frame.ts';
import { readEntries } from './layout.ts';
import { checkFileSize } from './limits.ts';
import { split } from './split.ts';
import { tabulate } from './tabulate.ts';
import type { Context, Finding, Reading, ReadOptions } from './types.ts';

export { checkFileSize, MAX_MEGABYTES, MAX_SERIES, MAX_VALUES } from './limits.ts';
export { type Choice, type Finding, ReadError, type Reading, type ReadOptions } from './types.ts';

/** Reads a CSV or TSV file, or pasted text. Throws a `ReadError` that names the cause. */
export function readTable(source: Uint8Array | string, options: ReadOptions = {}): Reading {
  checkFileSize(source.length);
  const findings: Finding[] = [];
  const context: Context = {
    options,
    note: (topic, text, choices) => findings.push({ topic, text, choices }),
  };
  const text = typeof source === 'string' ? source : decode(source, context);
  const { rows, delimiter } = split(text, context);
  const entries = readEntries(findFrame(rows, context), context);
  return { table: tabulate(entries, delimiter, context), findings };
}
