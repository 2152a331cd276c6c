import type { Chart, ChartMeta } from 'chart.js';
import { createOrderer, type Orderer } from 'wiggle-core/charts';
import { type Mode, moveCorners, settleStretchedBars } from './bars.ts';
import { retargetFills } from './fill.ts';
import { findGroups } from './groups.ts';
import { getSequence, setSequence } from './internals.ts';
import { readOption } from './option.ts';
import { nameOf, readStack, type Stack } from './read.ts';
import { buildSequences, type Sequences } from './sequences.ts';

/** Takes one chart through its updates: reads its stacks, asks for their order and applies it. */
export class Restacker {
  readonly orderer: Orderer;
  private readonly chart: Chart;
  /** This update's stacks, each with its series in the new order. */
  private stacks: Stack[] = [];
  private sequences?: Sequences;
  private previous?: Sequences;
  private placed = false;
  private failed = false;

  constructor(chart: Chart) {
    this.chart = chart;
    this.orderer = createOrderer({ name: 'chartjs-wiggle', redraw: () => chart.update() });
  }

  /** Drops the last update's orders, once Chart.js has listed its datasets anew. */
  reset(): void {
    this.previous = this.sequences;
    this.sequences = undefined;
    this.stacks = [];
    this.placed = false;
  }

  arrange(): void {
    const settings = this.orderer.configure(!this.failed && readOption(this.chart));
    if (!settings) return;
    this.guard(() => {
      const written = getSequence(this.chart);
      this.stacks = this.orderStacks(written);
      this.stacks.forEach(moveCorners);
      const sortsLists = settings.legend === 'stack';
      this.sequences = buildSequences(written, this.stacks, sortsLists, this.previous);
      this.use('listed');
    });
  }

  use(sequence: keyof Sequences): void {
    if (this.sequences) setSequence(this.chart, this.sequences[sequence]);
  }

  settleBars(mode: Mode): void {
    this.placed = true;
    this.use('stacked');
    for (const stack of this.stacks) settleStretchedBars(stack, mode);
    this.use('listed');
  }

  mendFills(): void {
    const { chart, sequences } = this;
    // Another plugin may have called off the datasets' update, and Filler's with it.
    if (!sequences || !this.placed || !chart.isPluginEnabled('filler')) return;
    const mended = this.guard(() => {
      for (const stack of this.stacks) retargetFills(stack, sequences.stacked);
    });
    // The points have moved already, and only another update puts them back.
    if (!mended) chart.update('none');
  }

  private orderStacks(written: ChartMeta[]): Stack[] {
    const stacks: Stack[] = [];
    for (const group of findGroups(written)) {
      const stack = readStack(this.chart, group);
      if (typeof stack !== 'string') stacks.push(stack);
      else if (group.metas.length > 1) this.orderer.refuse(stack, group.name);
    }
    return this.orderer.arrange(stacks, written.map(nameOf)).flatMap((arrangement, i) => {
      const series = arrangement?.order.map((s) => stacks[i].series[s]);
      return series ? { ...stacks[i], series } : [];
    });
  }

  /** Runs a step that rests on private fields. If it fails, the chart is left alone for good. */
  private guard(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.failed = true;
      this.reset();
      this.orderer.configure(false);
      this.orderer.refuse((error as Error).message);
      return false;
    }
  }
}
