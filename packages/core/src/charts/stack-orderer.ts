import { readRequest } from '../input/request.ts';
import { baselineOf } from '../objectives/baseline.ts';
import { heuristic, search } from '../search.ts';
import type { OrderResult } from '../types.ts';
import type { Job } from '../workers/protocol.ts';
import { indicesOf, jobFor } from './job.ts';
import { StackMemory } from './memory.ts';
import { provers } from './provers.ts';
import type { Arrangement, ChartStack, Host, StackReport, WiggleOrderSettings } from './types.ts';

/** Orders one stack under one set of settings, from update to update. */
export class StackOrderer {
  readonly #memory = new StackMemory();
  #current?: { arrangement: Arrangement; report: StackReport };
  #proof?: AbortController;
  /** What the last search proved. It holds again once hidden series are back. */
  #searched?: { keys: string; result: OrderResult };

  constructor(
    private readonly settings: WiggleOrderSettings,
    private readonly host: Host,
    private readonly warn: (message: string) => void,
  ) {}

  get report(): StackReport | undefined {
    return this.#current?.report;
  }

  arrange(stack: ChartStack): Arrangement | undefined {
    const change = this.#memory.observe(stack);
    if (!change) return this.#current?.arrangement;
    this.cancel();
    this.#current = undefined;

    const { order, previous } = this.settings;
    const job = jobFor(stack, this.settings, this.warn);
    const recalled = this.#memory.recall(stack);
    const isFirst = recalled.length === 0;
    const searches = !order && (isFirst || change === 'data');
    if (order) {
      job.options.previous = [...new Set([...indicesOf(stack, order), ...stack.series.keys()])];
    } else {
      job.options.previous = isFirst ? indicesOf(stack, previous) : recalled;
    }
    // No order saves all of the cost, so this only prices the kept order and slots new series in.
    if (!searches) job.options.minGain = 1;

    const request = readRequest(job.series, job.options, job.breaks);
    let result = search(request, heuristic(job.options));
    const keys = JSON.stringify(stack.series.map(({ key }) => key));
    if (searches) this.#searched = { keys, result };
    else if (this.#searched?.keys === keys) result = this.#searched.result;
    const arrangement = this.#accept(stack, job, result);
    if (searches && !result.optimal) this.#prove(stack, job, result);
    return arrangement;
  }

  cancel(): void {
    this.#proof?.abort();
    this.#proof = undefined;
  }

  #accept(stack: ChartStack, { series, options, breaks }: Job, result: OrderResult): Arrangement {
    const { order } = result;
    const arrangement: Arrangement = { order };
    if (options.offset === 'wiggle') {
      arrangement.baseline = baselineOf(readRequest(series, options, breaks), order);
    }
    const names = order.map((index) => stack.series[index].name);
    // The order of a chart that still waits for its data is not worth keeping.
    if (result.cost > 0) this.#memory.place(stack.series, order);
    this.#current = { arrangement, report: { stack: stack.name, ...result, order: names } };
    return arrangement;
  }

  #prove(stack: ChartStack, job: Job, drawn: OrderResult): void {
    const { method } = this.settings;
    if (method !== 'exact' && method !== 'milp') return;
    const prover = provers(this.host.name)[method];
    if (!prover) {
      this.warn(
        `"${method}" needs import "${this.host.name}/${method}"; keeping the order of "auto"`,
      );
      return;
    }
    this.#proof = new AbortController();
    const { signal } = this.#proof;
    // A first order yields to any better one; later ones stay calm, as with every method.
    const minGain = job.options.previous?.length ? job.options.minGain : 0;
    prover({ ...job, options: { ...job.options, previous: drawn.order, minGain } }, signal)
      .then((result) => {
        if (signal.aborted) return;
        this.#accept(stack, job, result);
        if (this.#searched) this.#searched.result = result;
        if (result.order.some((index, k) => index !== drawn.order[k])) this.host.redraw();
      })
      .catch((error: Error) => {
        if (!signal.aborted) this.warn(`"${method}" failed: ${error.message}`);
      });
  }
}
