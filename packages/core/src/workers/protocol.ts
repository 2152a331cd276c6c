import type { HighsPlace } from '../milp/load-highs.ts';
import type { OrderOptions, OrderResult, Progress, Series } from '../types.ts';

/** A proof to run in a worker. */
export interface Job {
  series: Series;
  options: OrderOptions;
  breaks?: number[];
  formulation?: 'tight' | 'paper';
  highsPlace?: HighsPlace;
}

/**
 * A worker first says that it has loaded, and is given its job. It then sends any number of
 * progress reports, and a result or an error.
 */
export interface Reply {
  hasLoaded?: true;
  progress?: Progress;
  result?: OrderResult;
  error?: Error;
}

/** The code of a worker, in the forms in which it can be started. */
export interface Script {
  /** The name of its file, which lies beside the built module. */
  name: string;
  /** That file's URL. Bundlers ship a file only for a literal `new URL(…, import.meta.url)`. */
  url(): URL;
  /** That file's code. The script-tag builds do without it. */
  source?: string;
  /** What the worker needs to know besides its job. */
  setting?(): Promise<Partial<Job>>;
}

/** A worker that has been started. */
export interface Thread {
  send(job: Job): void;
  /** Resolves once the worker is gone. */
  end(): Promise<unknown>;
}

export interface ThreadListeners {
  onReply(reply: Reply): void;
  onDeath(error: Error): void;
}

/** Whether workers are the web's, and not Node's. Under jsdom there is a page, but they are Node's. */
export function hasWebWorkers(): boolean {
  return typeof Worker !== 'undefined';
}
