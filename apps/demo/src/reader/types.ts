import type { Table } from '../data/types.ts';

/** Answers to what a file leaves open. Each overrides a guess. */
export interface ReadOptions {
  /** A label that `TextDecoder` knows. */
  encoding?: string;
  decimal?: '.' | ',';
  dates?: 'day-first' | 'month-first';
  /** In a long file, the indices of the columns to use. */
  nameColumn?: number;
  valueColumn?: number;
  /** Add up the values of a series that share a time point. */
  addRepeats?: boolean;
  /** Do not sort by time. */
  keepRowOrder?: boolean;
}

export interface Choice {
  label: string;
  options: ReadOptions;
}

/** One thing about how a file was read, and other ways to read it. */
export interface Finding {
  topic: string;
  text: string;
  choices?: Choice[];
}

/** What the steps of one reading share. */
export interface Context {
  options: ReadOptions;
  note(topic: string, text: string, choices?: Choice[]): void;
}

export interface Reading {
  table: Table;
  findings: Finding[];
}

export interface Row {
  /** Where it starts in the file, from 1. */
  line: number;
  cells: string[];
}

/** A file that cannot be read, or not until one of `choices` is made. */
export class ReadError extends Error {
  constructor(
    message: string,
    readonly choices: Choice[] = [],
  ) {
    super(message);
    this.name = 'ReadError';
  }
}
