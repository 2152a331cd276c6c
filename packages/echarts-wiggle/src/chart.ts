import { createOrderer, mergeOrders, type Orderer, type StackReport } from 'wiggle-core/charts';
import { inReadingOrder, sortLegends, sortTooltip } from './apply/lists.ts';
import { paintInOrder } from './apply/painting.ts';
import { layOutRiver } from './apply/river.ts';
import { presentInOrder } from './apply/stacking.ts';
import { onDispose, replaceArraysOnMerge, resetRiverTooltip } from './internals.ts';
import type { Api, GlobalModel } from './models.ts';
import { readChart } from './read/index.ts';
import { readNames } from './read/names.ts';
import type { ArrangedStack, Stack } from './stack.ts';

/** Updates a chart, and reaches the user's listeners as an event of the same name. */
export const REDRAW_ACTION = 'wiggleorderimproved';

/** By renderer: it is the one object that both a chart and its hooks can reach. */
const charts = new WeakMap<object, OrderedChart>();

/** Describes each ordered stack and themeRiver of `chart`, as last drawn. */
export function getWiggleOrder(chart: { getZr(): object }): StackReport[] {
  return charts.get(chart.getZr())?.report() ?? [];
}

/** Runs a step for a chart that has ever had `wiggleOrder`. A step that fails only warns. */
export function withChart(model: GlobalModel, api: Api, step: (chart: OrderedChart) => void): void {
  const chart = charts.get(api.getZr()) ?? (model.option.wiggleOrder != null && adopt(api));
  if (!chart) return;
  try {
    step(chart);
  } catch (error) {
    chart.fail((error as Error).message);
  }
}

function adopt(api: Api): OrderedChart {
  const renderer = api.getZr();
  const orderer = createOrderer({
    name: 'echarts-wiggle',
    redraw: () => api.dispatchAction({ type: REDRAW_ACTION, escapeConnect: true }),
  });
  const chart = new OrderedChart(orderer);
  charts.set(renderer, chart);
  onDispose(renderer, () => {
    orderer.dispose();
    charts.delete(renderer);
  });
  return chart;
}

/** One chart's state, and the steps of an update in the order in which ECharts calls them. */
export class OrderedChart {
  private stacks: ArrangedStack[] = [];
  private sortsLists = false;
  private isRepainted = false;
  private restore?: () => void;
  /** Each stack's names with the hidden ones in place, so that legend entries do not jump. */
  private legendOrders = new Map<string, string[]>();

  constructor(private readonly orderer: Orderer) {}

  beforeStacking(model: GlobalModel, hasStackOrder: boolean): void {
    this.stacks = [];
    replaceArraysOnMerge(model);
    model.getSeries().forEach(resetRiverTooltip);
    const settings = this.orderer.configure(model.option.wiggleOrder);
    if (!settings) return;

    const stacks = this.arrange(model, hasStackOrder);
    this.restore = presentInOrder(model, stacks);
    this.stacks = stacks;
    this.sortsLists = settings.legend === 'stack';
  }

  afterStacking(): void {
    this.restore?.();
    this.restore = undefined;
  }

  afterLayout(model: GlobalModel): void {
    for (const stack of this.stacks) if (stack.river) layOutRiver(stack.river, stack);
    if (!this.sortsLists) return;
    for (const stack of this.stacks) sortLegends(model, this.legendOrder(stack));
    for (const stack of this.stacks) sortTooltip(model, stack);
  }

  afterRender(model: GlobalModel, api: Api): void {
    const isOrdered = this.stacks.length > 0;
    if (isOrdered || this.isRepainted) paintInOrder(model, api, this.stacks);
    this.isRepainted = isOrdered;
  }

  report(): StackReport[] {
    return this.stacks.length ? this.orderer.report() : [];
  }

  fail(reason: string): void {
    if (this.stacks.length) this.orderer.warn(`wiggleOrder is applied only in part: ${reason}`);
    else this.orderer.refuse(reason);
  }

  private arrange(model: GlobalModel, hasStackOrder: boolean): ArrangedStack[] {
    const stacks: Stack[] = [];
    for (const found of readChart(model, hasStackOrder)) {
      if ('series' in found) stacks.push(found);
      else this.orderer.refuse(found.reason, found.name);
    }
    return this.orderer.arrange(stacks, readNames(model)).flatMap((arrangement, i) => {
      if (!arrangement) return [];
      const series = arrangement.order.map((s) => stacks[i].series[s]);
      return { ...stacks[i], series, baseline: arrangement.baseline };
    });
  }

  private legendOrder(stack: ArrangedStack): string[] {
    const visible = inReadingOrder(stack).map(({ name }) => name);
    const order = mergeOrders(this.legendOrders.get(stack.key) ?? [], visible);
    this.legendOrders.set(stack.key, order);
    return order;
  }
}
