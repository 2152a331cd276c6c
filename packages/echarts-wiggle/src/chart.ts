import type { Arrangement, Orderer, StackReport, WiggleOrderSettings } from 'wiggle-core/charts';
import { fitAxes, includeBaseline } from './apply/axes.ts';
import { placeBars } from './apply/bars.ts';
import { canSortTooltip, sortLegends, sortTooltip } from './apply/lists.ts';
import { Overrides } from './apply/overrides.ts';
import { paintInOrder } from './apply/painting.ts';
import { layOutRiver } from './apply/river.ts';
import { drawShape, measureShape } from './apply/shape.ts';
import { presentInOrder } from './apply/stacking.ts';
import { resetRiverTooltip } from './internals.ts';
import type { Api, GlobalModel, SeriesModel, SeriesTask } from './models.ts';
import { readOption } from './option.ts';
import { markHidden } from './read/hidden.ts';
import { isCurrent, type Reading, readChart } from './read/index.ts';
import { type ArrangedStack, isMoved, type SeriesStack } from './stack.ts';

/** One chart's state, and the steps of an update in the order in which ECharts calls them. */
export class OrderedChart {
  private settings?: WiggleOrderSettings;
  private reading?: Reading;
  private stacks: ArrangedStack[] = [];
  private readonly overrides = new Overrides();
  private isRepainted = false;

  constructor(private readonly orderer: Orderer) {}

  beforeHiding(model: GlobalModel, hasStackOrder: boolean): void {
    const { reading } = this;
    this.reading = undefined;
    this.stacks = [];
    this.overrides.undo();
    model.getSeries().forEach(resetRiverTooltip);
    this.settings = this.orderer.configure(readOption(model));
    if (!this.settings) return;
    const wantsShape = this.settings.offset !== undefined;
    this.reading =
      reading && isCurrent(reading, model) ? reading : readChart(model, hasStackOrder, wantsShape);
  }

  beforeStacking(model: GlobalModel): void {
    if (!this.reading) return;
    const written = markHidden(this.reading.stacks, model);
    const stacks = this.orderer
      .arrange(written, this.reading.names)
      .flatMap((arrangement, i) => (arrangement && this.follow(written[i], arrangement)) ?? []);
    presentInOrder(model, stacks, this.overrides);
    this.stacks = stacks;
  }

  afterStacking(model: GlobalModel): void {
    this.overrides.undo();
    const shaped = this.shaped();
    shaped.forEach(drawShape);
    shaped.forEach(measureShape);
    fitAxes(model, shaped, this.overrides);
    if (this.settings?.safeguards === false) return;
    for (const stack of this.stacks) if (!stack.shape) includeBaseline(stack, this.overrides);
  }

  afterZooming(): void {
    this.shaped().forEach(measureShape);
  }

  afterLayout(model: GlobalModel): void {
    this.overrides.undo();
    for (const stack of this.stacks) if (stack.river) layOutRiver(stack.river, stack);
    const listed = this.stacks.filter(({ sortsLegend }) => sortsLegend);
    for (const stack of listed) sortLegends(model, stack);
    if (!canSortTooltip(model, this.settings?.legend === 'stack')) return;
    for (const stack of listed) sortTooltip(model, stack);
  }

  afterBarLayout(bars: SeriesModel): SeriesTask | undefined {
    const stack = this.stacks.find(({ series }) => series.some(({ key }) => key === bars.id));
    return stack && placeBars(bars, stack);
  }

  afterRender(model: GlobalModel, api: Api): void {
    const isOrdered = this.stacks.length > 0;
    if (isOrdered || this.isRepainted) paintInOrder(model, api, this.stacks);
    this.isRepainted = isOrdered;
  }

  report(): StackReport[] {
    const drawn = new Set(this.stacks.map(({ name }) => name));
    return this.orderer.report().filter(({ stack }) => drawn.has(stack));
  }

  fail(reason: string): void {
    if (this.stacks.length) this.orderer.warn(`wiggleOrder is applied only in part: ${reason}`);
    else this.orderer.refuse(reason);
  }

  private follow(stack: SeriesStack, arrangement: Arrangement): ArrangedStack | undefined {
    const { series, isRigid, hold = '', name } = stack;
    const arranged: ArrangedStack = {
      ...stack,
      ...arrangement,
      series: arrangement.order.map((s) => series[s]),
      ranking: arrangement.ranking.map((s) => series[s]),
      written: series.filter(({ hidden }) => !hidden),
    };
    if (!isRigid || !isMoved(arranged)) return arranged;
    this.orderer.refuse(hold, name);
    return undefined;
  }

  /** The stacks of series that are drawn on another offset. A river is laid out as a whole. */
  private shaped(): ArrangedStack[] {
    return this.stacks.filter(({ shape, river, series }) => shape && !river && series.length > 0);
  }
}
