import type { ColoredDataset } from '../data/types.ts';
import type { Choice, Finding, Preview, ReadOptions } from '../reader/types.ts';

export interface Job {
  name: string;
  content: Uint8Array | string;
  options: ReadOptions;
}

export interface Failure {
  message: string;
  choices: Choice[];
}

/** A data set with its findings, or a failure. */
export interface Outcome {
  dataset?: ColoredDataset;
  findings?: Finding[];
  failure?: Failure;
  preview?: Preview;
}
