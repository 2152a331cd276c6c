import { DEFAULT_PROOF_MS } from '../exact/progress.ts';
import type { OrderResult, Progress } from '../types.ts';
import { bestSoFar } from './best-so-far.ts';
import { copyJob } from './copy-job.ts';
import { setDeadline } from './deadline.ts';
import { startNodeThread } from './node-thread.ts';
import { hasWebWorkers, type Job, type Reply, type Script, type Thread } from './protocol.ts';
import { enqueue } from './queue.ts';
import { startWebThread } from './web-thread.ts';

export interface ProofOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Whether the time limit includes the wait for a worker, as it must if the caller waits too. */
  clockStarts: 'now' | 'inTurn';
}

/**
 * Runs a job in a worker of its own, once one may start. At the time limit the worker is ended, and
 * the result is the best so far. Rejects if the worker fails or dies, or if `signal` aborts.
 */
export async function prove(script: Script, job: Job, options: ProofOptions): Promise<OrderResult> {
  const started = performance.now();
  const copy = { ...copyJob(job), ...(await script.setting?.()) };
  options.signal?.throwIfAborted();
  const run = new Run(script, copy, options);
  const answer = await run.answer;
  if (answer) return answer;

  // Like every proof, it ends with a report of its result.
  const result = bestSoFar(copy, run.lastProgress);
  const { order, cost, lowerBound = 0 } = result;
  options.onProgress?.({
    order: [...order],
    cost,
    lowerBound,
    elapsedMs: performance.now() - started,
  });
  return result;
}

/** One job's way through the queue and a worker. */
class Run {
  /** The worker's result, or undefined if the time ran out. */
  readonly answer: Promise<OrderResult | undefined>;
  lastProgress?: Progress;
  /** Aborts as the answer is settled, whatever it is. */
  private readonly over = new AbortController();
  private resolve: (result?: OrderResult) => void = () => {};
  private reject: (reason: unknown) => void = () => {};
  private timeLeft?: () => number;
  private thread?: Thread;

  constructor(
    private readonly script: Script,
    private readonly job: Job,
    private readonly options: ProofOptions,
  ) {
    this.answer = new Promise((resolve, reject) => {
      this.resolve = this.ending(resolve);
      this.reject = this.ending(reject);
    });
    const { signal, clockStarts } = options;
    const abort = (): void => this.reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    this.over.signal.addEventListener('abort', () => signal?.removeEventListener('abort', abort));
    if (clockStarts === 'now') this.startClock();
    enqueue(() => this.work().catch(this.reject), this.over.signal);
  }

  private ending<Value>(settle: (value: Value) => void): (value: Value) => void {
    return (value) => {
      settle(value);
      this.over.abort();
    };
  }

  private startClock(): void {
    const { timeLimitMs = DEFAULT_PROOF_MS } = this.job.options;
    this.timeLeft ??= setDeadline(timeLimitMs, () => this.resolve(), this.over.signal);
  }

  /** Lasts as long as the worker lives. */
  private async work(): Promise<void> {
    this.startClock();
    const start = hasWebWorkers() ? startWebThread : startNodeThread;
    const onReply = (reply: Reply): void => this.receive(reply);
    this.thread = await start(this.script, { onReply, onDeath: this.reject });
    await this.answer.catch(() => {});
    await this.thread.end();
  }

  private receive({ hasLoaded, progress, result, error }: Reply): void {
    if (this.over.signal.aborted) return;
    try {
      if (hasLoaded) this.sendJob();
      if (progress) this.report(progress);
      if (result) this.resolve(result);
      if (error) this.reject(error);
    } catch (thrown) {
      this.reject(thrown);
    }
  }

  private sendJob(): void {
    const { job } = this;
    this.thread?.send({ ...job, options: { ...job.options, timeLimitMs: this.timeLeft?.() } });
  }

  private report(progress: Progress): void {
    // The listener may do as it likes with its own.
    this.lastProgress = { ...progress, order: [...progress.order] };
    this.options.onProgress?.(progress);
  }
}
