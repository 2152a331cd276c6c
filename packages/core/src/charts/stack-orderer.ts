import { heuristic, search } from '../search/index.ts';
import type { Keep, Offset, OrderResult } from '../types.ts';
import { keepsOrder } from './lists.ts';
import { isSameData, Memory } from './memory.ts';
import { offsetToDraw } from './offset.ts';
import { indicesOf, sharedOptions } from './options.ts';
import { arrangementOf, keysOf, type Outcome, reportOf } from './outcome.ts';
import { partBands } from './parting.ts';
import { isCovered, makePlan, narrowPlan, type Plan } from './plan.ts';
import { provers } from './provers.ts';
import type { Arrangement, ChartStack, Host, StackReport, WiggleOrderSettings } from './types.ts';
import { type VisiblePart, visiblePartOf } from './visible.ts';

/** What is to be ordered. */
type Task = Omit<Outcome, 'result'>;

/** Orders one stack under unchanging settings, from update to update. */
export class StackOrderer {
  readonly #host: Host;
  readonly #warn: (message: string) => void;
  readonly #memory = new Memory();
  #drawn?: Outcome;
  #arrangement?: Arrangement;
  /** What `legend: 'auto'` comes to. */
  #repeatsColors = false;
  /** The last search. What it proved holds again once hidden series are back. */
  #searched?: Outcome;
  /** The keys of the series that were visible when the plan was made. */
  #solved: string[] = [];
  #proof?: AbortController;

  constructor(host: Host, warn: (message: string) => void) {
    this.#host = host;
    this.#warn = warn;
  }

  /** Throws on bad data or rules, once; there is then no arrangement until the stack changes. */
  arrange(stack: ChartStack, settings: WiggleOrderSettings): Arrangement | undefined {
    const change = this.#memory.observe(stack);
    try {
      if (change || (this.#drawn && !isCovered(stack, this.#drawn.plan))) {
        this.#update(visiblePartOf(stack), settings, change);
      }
    } catch (error) {
      this.cancel();
      this.#drawn = this.#arrangement = undefined;
      throw error;
    }
    const { legend = 'auto' } = settings;
    const sortsLegend = legend === 'auto' ? this.#repeatsColors : legend === 'stack';
    if (this.#arrangement?.sortsLegend === !sortsLegend) {
      this.#arrangement = { ...this.#arrangement, sortsLegend };
    }
    return this.#arrangement;
  }

  report(): StackReport[] {
    return this.#drawn?.visible.series.length ? [reportOf(this.#drawn)] : [];
  }

  /** Stops a running proof. */
  cancel(): void {
    this.#proof?.abort();
  }

  #update(visible: VisiblePart, settings: WiggleOrderSettings, change?: 'data' | 'series'): void {
    const drawn = this.#drawn;
    const offset = offsetToDraw(visible.stack, settings, visible.table.min < 0, this.#warn);
    const isPlanned = drawn && change !== 'data' && isCovered(visible.stack, drawn.plan);
    const plan = isPlanned ? drawn.plan : this.#plan(visible, settings, offset);
    const isNewPlan = plan.signature !== drawn?.plan.signature;
    if (drawn && !change && !isNewPlan) {
      this.#draw({ ...drawn, plan });
      return;
    }

    this.cancel();
    const { pin, keep, wanted } = narrowPlan(plan, visible.series);
    const recalled = indicesOf(visible.series, this.#memory.ranking, 'key');
    const previous = recalled.length > 0 ? recalled : indicesOf(visible.series, settings.previous);
    const options = { ...sharedOptions(settings), offset, x: visible.stack.x, pin, keep, previous };
    const task = { visible, plan, options };
    if (wanted && (isNewPlan || recalled.length < wanted.length)) options.previous = wanted;

    if (!wanted && visible.series.length > 0 && (change !== 'series' || recalled.length === 0)) {
      this.#search(task, settings);
    } else {
      this.#draw({ ...task, result: isPlanned ? this.#toggle(task) : follow(task) });
    }
    if (!isPlanned) this.#solved = visible.series.map(({ key }) => key);
    this.#caution(settings);
  }

  #plan({ stack }: VisiblePart, settings: WiggleOrderSettings, offset: Offset): Plan {
    const { series } = stack;
    const plan = makePlan(stack, settings, offset, indicesOf(series, this.#memory.wanted, 'key'));
    // The sizes in a chart that still waits for its data are not worth keeping.
    if (plan.wanted && series.some(({ values }) => values.some(Boolean))) {
      this.#memory.wanted = plan.wanted.map((s) => series[s].key);
    }
    return plan;
  }

  #search(task: Task, settings: WiggleOrderSettings): void {
    const { visible, options } = task;
    const draw = (result: OrderResult): void => {
      this.#searched = { ...task, result };
      this.#draw(this.#searched);
    };
    const first = search({ table: visible.table, options }, heuristic(options));
    draw(first);

    const { method } = settings;
    if (first.optimal || (method !== 'exact' && method !== 'milp')) return;
    const host = this.#host;
    const warn = this.#warn;
    const prover = provers(host.name)[method];
    const stack = { ...visible.stack, series: visible.series };
    if (prover) this.#proof = prover({ stack, settings, options, first, draw, host, warn });
    else warn(`"${method}" needs import "${host.name}/${method}"; using "auto"`);
  }

  /** The order once series are hidden or shown. Those that stay on screen keep theirs. */
  #toggle(task: Task): OrderResult {
    const searched = this.#searched;
    const drawn = this.#drawn;
    const { visible, plan, options } = task;
    if (
      searched?.plan.signature === plan.signature &&
      isSameData(searched.visible.series, visible.series)
    ) {
      return searched.result;
    }
    const staying = indicesOf(visible.series, drawn && keysOf(drawn), 'key');
    const isCalm = (order: number[]): boolean => keepsOrder(order, staying);
    let result = price(task, options.previous);
    // A series' old place may break a rule, if the others have moved since.
    if (!isCalm(result.order)) result = price(task, staying);

    // One that was hidden when the order was found may also have to part from those of its colour.
    const settled = new Set([...staying, ...indicesOf(visible.series, this.#solved, 'key')]);
    if (settled.size === visible.series.length) return result;
    const parted = partBands(
      { table: visible.table, options },
      result.order,
      (s) => !settled.has(s),
    );
    return parted && isCalm(parted) ? price(task, parted) : result;
  }

  #draw(outcome: Outcome): void {
    // The order of a chart that still waits for its data is not worth keeping.
    if (outcome.result.cost > 0 || outcome.plan.wanted) this.#memory.place(keysOf(outcome));
    this.#drawn = outcome;
    this.#arrangement = arrangementOf(outcome, this.#memory.ranking);
    this.#repeatsColors = this.#arrangement.sortsLegend;
  }

  #caution({ order, safeguards }: WiggleOrderSettings): void {
    const { caution } = this.#drawn?.visible.stack ?? {};
    if (!caution || safeguards === false || typeof order === 'object' || order === 'reverse')
      return;
    if (this.#drawn?.result.order.some((s, place) => s !== place)) this.#warn(caution);
  }
}

/** The previous order, which may be a fixed or simple one, with the bands parted that must be. */
function follow(task: Task): OrderResult {
  const { visible, plan, options } = task;
  const { previous = [], keep } = options;
  const parted = plan.wanted && partBands({ table: visible.table, options }, previous);
  return parted ? price(task, parted) : price(task, previous, keep?.apart);
}

/** Prices an order, with new series slotted in and the rules obeyed. */
function price(
  { visible, options }: Task,
  previous?: readonly number[],
  apart?: Keep['apart'],
): OrderResult {
  // No order saves all of the cost.
  const priced = { ...options, previous, keep: { ...options.keep, apart }, minGain: 1 };
  return search({ table: visible.table, options: priced }, heuristic(priced));
}
