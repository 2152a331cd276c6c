import { expect } from 'vitest';
import { ReadError, readTable } from '../../src/reader/index.ts';

export function failure(source, options?) {
  try {
    readTable(source, options);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
  throw new Error('The file was read.');
}

export const findings = (source, options?) =>
  readTable(source, options)
    .findings.map(({ text }) => text)
    .join('\n');

/** The options after pressing a button of each question in turn, as the page merges them. */
export function answer(source, ...labels) {
  let options = {};
  for (const label of labels) {
    const { choices } = failure(source, options);
    expect(choices.map((choice) => choice.label)).toContain(label);
    options = { ...options, ...choices.find((choice) => choice.label === label).options };
  }
  return options;
}

/** A table as `time point time point | name value value | ...`. */
export function brief(source, options?) {
  const { labels, series } = readTable(source, options).table;
  return [labels, ...series.map(({ name, values }) => [name, ...values])]
    .map((row) => row.join(' '))
    .join(' | ');
}

export const lines = (...rows) => rows.join('\n');
