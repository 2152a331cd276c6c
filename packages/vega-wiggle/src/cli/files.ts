import { readFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { type Loader, loader, read } from 'vega';

/** What Vega does not take for a path. */
const HAS_PROTOCOL = /^(data:|([a-z]+:)?\/\/)/i;

/** A number as JSON writes it, so that codes such as "007" stay text. */
const NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

type TextRow = Record<string, string>;

/** Drops a byte order mark, which Windows tools write and `JSON.parse` rejects. */
export async function readText(file: string): Promise<string> {
  try {
    return new TextDecoder().decode(await readFile(file));
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot read ${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
  }
}

export function parseJson(text: string, source: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`${source} is not valid JSON: ${(error as Error).message}`);
  }
}

/** Reads a data set as a host would hand it to Vega: as rows, with numbers for numbers. */
export async function readDataSet(file: string): Promise<unknown> {
  const text = await readText(file);
  const type = extname(file).slice(1).toLowerCase();
  if (type !== 'csv' && type !== 'tsv') return parseJson(text, file);

  const rows = read(text, { type }) as TextRow[];
  const numeric = Object.keys(rows[0] ?? {}).filter((field) =>
    rows.every((row) => row[field] === '' || NUMERAL.test(row[field])),
  );
  const parse = Object.fromEntries(numeric.map((field) => [field, 'number' as const]));
  return read(text, { type, parse });
}

/** A loader for paths from `folder`. Vega carries on after a failure, so `onFailure` is told. */
export function loaderIn(folder: string, onFailure: (error: Error) => void): Loader {
  const standard = loader();

  async function loadUrl(url: string): Promise<string> {
    try {
      return await standard.load(url);
    } catch (error) {
      throw new Error(`cannot load ${url}: ${(error as Error).message}`);
    }
  }

  async function load(url: string): Promise<string> {
    try {
      const text = await (HAS_PROTOCOL.test(url) ? loadUrl(url) : readText(resolve(folder, url)));
      if (extname(url) === '.json') parseJson(text, url);
      return text;
    } catch (error) {
      onFailure(error as Error);
      throw error;
    }
  }

  return { ...standard, load };
}
