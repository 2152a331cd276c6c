import type { OrderOptions, OrderResult, Progress, Series } from '../types.ts';

/** A proof to run in a worker. All of it survives a structured clone. */
export interface Job {
  series: Series;
  options: OrderOptions;
  breaks?: number[];
  formulation?: 'tight' | 'paper';
}

/** A worker sends any number of progress reports, then a result or an error. */
export interface Reply {
  progress?: Progress;
  result?: OrderResult;
  error?: Error;
}

/** Node's threads, under a name that bundlers for the browser do not follow. */
export function importThreads(): Promise<typeof import('node:worker_threads')> {
  const name = ['node', 'worker_threads'].join(':');
  return import(/* @vite-ignore */ /* webpackIgnore: true */ name);
}
