import type { Chart, ChartMeta, Scale } from 'chart.js';
import { createOrderer, type Orderer, type StackReport } from 'wiggle-core/charts';
import { Axes, fitAxis } from './draw/axes.ts';
import { liftOnStretchedBars, moveCorners } from './draw/bars.ts';
import { Feet } from './draw/feet.ts';
import { retargetFills } from './draw/fills.ts';
import { type Mode, type Plan, planOf } from './draw/plan.ts';
import { Sequences } from './draw/sequences.ts';
import { Shapes } from './draw/shapes.ts';
import { getWritten } from './internals.ts';
import type { Target } from './read/fills.ts';
import { readOption } from './read/option.ts';
import { nameOf, readChart } from './read/stacks.ts';
import { wrap } from './wrap.ts';

/** What to do at each of Chart.js's hooks. */
type Steps = Partial<Record<string, (args: { mode?: Mode; scale?: Scale }) => void>>;

/** Takes one chart through its updates: reads its stacks, asks for their order and applies it. */
export class Restacker {
  private readonly chart: Chart;
  private readonly orderer: Orderer;
  private readonly sequences = new Sequences();
  private readonly shapes = new Shapes();
  private readonly axes = new Axes();
  private readonly feet = new Feet();
  private plans: Plan[] = [];
  private strayFills = new Map<ChartMeta, Target>();
  private hasSafeguards = true;
  private isRunning = false;
  private hasFailed = false;

  // Hooks of its own would run among those of Colors, Filler and the user's plugins, in the order
  // of registration. These steps come before or after all plugins have had a hook.
  private readonly before: Steps = {
    afterDataLimits: ({ scale }) => {
      this.sequences.use('written');
      fitAxis(scale as Scale, this.plans, this.hasSafeguards);
    },
    afterLayout: () => this.axes.restoreLimits(),
    afterDatasetUpdate: () => this.sequences.use('written'),
    afterDatasetsUpdate: ({ mode }) => this.liftBars(mode),
    beforeDraw: () => this.sequences.use('stacked'),
  };

  private readonly after: Steps = {
    // The values are parsed by now, and the default colours given out.
    beforeLayout: () => this.arrange(),
    beforeDataLimits: () => this.sequences.use('stacked'),
    beforeDatasetUpdate: () => this.sequences.use('stacked'),
    // Filler has resolved its targets.
    afterDatasetsUpdate: ({ mode }) => this.mendFills(mode),
    afterDraw: () => this.sequences.use('written'),
  };

  private readonly cancelled: Steps = {
    beforeLayout: () => this.sequences.clear(),
    beforeDraw: () => this.sequences.use('written'),
  };

  constructor(chart: Chart) {
    this.chart = chart;
    this.orderer = createOrderer({ name: 'chartjs-wiggle', redraw: () => chart.update() });
    wrap(chart, 'notifyPlugins', (notify, hook, args = {}) => {
      if (this.isRunning) this.before[hook]?.(args);
      const result = notify();
      if (this.isRunning) (result === false ? this.cancelled : this.after)[hook]?.(args);
      return result;
    });
  }

  /** Drops the last update's plans, once Chart.js has listed its datasets anew. */
  startUpdate(): void {
    this.clear();
    this.isRunning = !this.hasFailed;
    if (this.isRunning) this.guard(() => this.sequences.start(this.chart, getWritten(this.chart)));
  }

  stop(): void {
    this.clear();
    this.isRunning = false;
    this.orderer.dispose();
  }

  report(): StackReport[] {
    return this.orderer.report();
  }

  private arrange(): void {
    const { chart, orderer } = this;
    this.sequences.clear();
    const settings = orderer.configure(readOption(chart));
    this.hasSafeguards = settings?.safeguards !== false;
    this.sequences.isSortingAsked = settings?.legend === 'stack';
    if (settings) this.guard(() => this.plan(getWritten(chart)));
    this.axes.suspendLimits(this.plans);
    this.feet.advance();
  }

  private plan(written: ChartMeta[]): void {
    const { stacks, strayFills } = readChart(this.chart, written);
    this.strayFills = strayFills;
    this.plans = this.orderer
      .arrange(stacks, written.map(nameOf))
      .flatMap((arrangement, i) => (arrangement ? planOf(stacks[i], arrangement) : []));
    this.sequences.build(written, this.plans);
    for (const plan of this.plans) {
      moveCorners(plan);
      this.shapes.apply(plan);
    }
  }

  private liftBars(mode: Mode): void {
    this.sequences.use('stacked');
    for (const plan of this.plans) liftOnStretchedBars(plan, mode);
    this.sequences.use('written');
  }

  private mendFills(mode: Mode): void {
    this.guard(() => {
      for (const plan of this.plans) {
        retargetFills(plan, this.strayFills, (meta) =>
          this.feet.place(meta, plan, this.shapes, mode),
        );
      }
    });
    // The points have moved already, and only another update puts them back.
    if (this.hasFailed) this.chart.update('none');
  }

  private clear(): void {
    this.plans = [];
    this.sequences.clear();
    this.shapes.clear();
  }

  /** Runs a step that rests on private fields. If it fails, the chart is left alone for good. */
  private guard(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.hasFailed = true;
      this.stop();
      this.orderer.refuse((error as Error).message);
    }
  }
}
