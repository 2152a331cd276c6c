import { readTable } from '../input/table.ts';
import { baselineOf } from '../objectives/baseline.ts';
import { heuristic, search } from '../search.ts';
import type { OrderResult } from '../types.ts';
import { createMemory } from './memory.ts';
import { indicesOf, optionsFor } from './options.ts';
import { provers } from './provers.ts';
import type { Arrangement, ChartStack, Host, StackReport, WiggleOrderSettings } from './types.ts';

/** Orders one stack under one set of settings, from update to update. */
export interface StackOrderer {
  /** Throws on bad data, once; the stack then has no arrangement until its data changes. */
  arrange(stack: ChartStack): Arrangement | undefined;
  report(): StackReport[];
  /** Stops a running proof. */
  cancel(): void;
}

export function createStackOrderer(
  settings: WiggleOrderSettings,
  host: Host,
  warn: (message: string) => void,
): StackOrderer {
  const memory = createMemory();
  let drawn: { stack: ChartStack; result: OrderResult; arrangement: Arrangement } | undefined;
  /** The last search. What it proved holds again once hidden series are back. */
  let searched: { names: string; result: OrderResult } | undefined;
  let proof: AbortController | undefined;

  function update(stack: ChartStack, hasNewData: boolean): void {
    const { method, order, previous, timeLimitMs } = settings;
    const { x, breaks } = stack;
    const series = stack.series.map(({ values }) => values);
    const table = readTable(series, x, breaks);
    const options = optionsFor(stack, table, settings, warn);
    const recalled = memory.recall(stack);
    const searches = !order && series.length > 0 && (hasNewData || recalled.length === 0);
    if (order) options.previous = [...new Set([...indicesOf(stack, order), ...series.keys()])];
    else options.previous = recalled.length > 0 ? recalled : indicesOf(stack, previous);
    // No order saves all of the cost, so this only prices the kept order and slots new series in.
    if (!searches) options.minGain = 1;

    const names = JSON.stringify(stack.series.map(({ key, name }) => [key, name]));
    const draw = (result: OrderResult): void => {
      if (searches) searched = { names, result };
      // The order of a chart that still waits for its data is not worth keeping.
      if (result.cost > 0) memory.place(stack, result.order);
      const baseline =
        options.offset === 'wiggle' ? baselineOf({ table, options }, result.order) : undefined;
      drawn = { stack, result, arrangement: { order: result.order, baseline } };
    };
    const first =
      !searches && searched?.names === names
        ? searched.result
        : search({ table, options }, heuristic(options));
    draw(first);

    if (!searches || first.optimal || (method !== 'exact' && method !== 'milp')) return;
    const prover = provers(host.name)[method];
    if (!prover) {
      warn(`"${method}" needs import "${host.name}/${method}"; keeping the order of "auto"`);
      return;
    }
    proof = new AbortController();
    const { signal } = proof;
    // A first order yields to any better one; later ones stay calm, as with every method.
    const minGain = options.previous.length > 0 ? options.minGain : 0;
    prover(
      { series, breaks, options: { ...options, previous: first.order, minGain, timeLimitMs } },
      signal,
    )
      .then((result) => {
        if (signal.aborted) return;
        draw(result);
        if (`${result.order}` !== `${first.order}`) host.redraw();
      })
      .catch((error: Error) => signal.aborted || warn(`"${method}" failed: ${error.message}`));
  }

  return {
    arrange(stack) {
      const change = memory.observe(stack);
      if (change) {
        proof?.abort();
        drawn = undefined;
        update(stack, change === 'data');
      }
      return drawn?.arrangement;
    },
    report() {
      if (!drawn?.stack.series.length) return [];
      const { stack, result } = drawn;
      return [
        { stack: stack.name, ...result, order: result.order.map((s) => stack.series[s].name) },
      ];
    },
    cancel: () => proof?.abort(),
  };
}
