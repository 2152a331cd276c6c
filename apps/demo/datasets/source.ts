import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { csvParse } from 'd3-dsv';

// The package's own loaders fetch from a CDN, and it does not export its data folder.
const folder = join(dirname(createRequire(import.meta.url).resolve('vega-datasets')), '../data');

/** The records of a file in the vega-datasets package. */
export function readRecords<T>(file: string): T[] {
  const text = readFileSync(join(folder, file), 'utf8');
  return file.endsWith('.csv') ? (csvParse(text) as unknown as T[]) : JSON.parse(text);
}
