import { readTable } from '../input/table.ts';
import { baselineOf } from '../objectives/baseline.ts';
import { heuristic, search } from '../search/index.ts';
import type { OrderResult } from '../types.ts';
import { createMemory, rosterOf } from './memory.ts';
import { indicesOf, optionsFor } from './options.ts';
import { provers } from './provers.ts';
import { shapeOf } from './shape.ts';
import type { Arrangement, ChartStack, Host, StackReport, WiggleOrderSettings } from './types.ts';

/** Orders one stack under unchanging settings, from update to update. */
export interface StackOrderer {
  /** Throws on bad data, once; the stack then has no arrangement until its data changes. */
  arrange(stack: ChartStack, settings: WiggleOrderSettings): Arrangement | undefined;
  report(): StackReport[];
  /** Stops a running proof. */
  cancel(): void;
}

export function createStackOrderer(host: Host, warn: (message: string) => void): StackOrderer {
  const memory = createMemory();
  let drawn: (Arrangement & { stack: ChartStack; result: OrderResult }) | undefined;
  /** The last search. What it proved holds again once hidden series are back. */
  let searched: { roster: string; result: OrderResult } | undefined;
  let proof: AbortController | undefined;

  function update(stack: ChartStack, settings: WiggleOrderSettings, hasNewData: boolean): void {
    const { method, order, previous } = settings;
    const series = stack.series.map(({ values }) => values);
    const table = readTable(series, stack.x, stack.breaks);
    const options = optionsFor(stack, table, settings, warn);
    const recalled = memory.recall(stack);
    const searches = !order && series.length > 0 && (hasNewData || recalled.length === 0);
    if (order)
      options.previous = [...new Set([...indicesOf(stack, [order].flat()), ...series.keys()])];
    else options.previous = recalled.length > 0 ? recalled : indicesOf(stack, previous);
    // No order saves all of the cost, so this only prices the kept order and slots new series in.
    if (!searches) options.minGain = 1;

    const roster = rosterOf(stack);
    const draw = (result: OrderResult): void => {
      if (searches) searched = { roster, result };
      // The order of a chart that still waits for its data is not worth keeping.
      if (result.cost > 0) memory.place(stack, result.order);
      const baseline =
        options.offset === 'wiggle' ? baselineOf({ table, options }, result.order) : undefined;
      const { offset = stack.offset } = options;
      const shape = offset === stack.offset ? undefined : shapeOf({ table, options }, result.order);
      const sortsLegend = settings.legend === 'stack';
      drawn = {
        stack,
        result,
        order: result.order,
        ranking: result.order,
        offset,
        shape,
        baseline,
        sortsLegend,
      };
    };
    const first =
      !searches && searched?.roster === roster
        ? searched.result
        : search({ table, options }, heuristic(options));
    draw(first);

    if (!searches || first.optimal || (method !== 'exact' && method !== 'milp')) return;
    const prover = provers(host.name)[method];
    if (prover) proof = prover({ stack, settings, options, first, draw, host, warn });
    else warn(`"${method}" needs import "${host.name}/${method}"; using "auto"`);
  }

  return {
    arrange(stack, settings) {
      const change = memory.observe(stack);
      if (change) {
        proof?.abort();
        drawn = undefined;
        update(stack, settings, change === 'data');
      }
      return drawn;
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
