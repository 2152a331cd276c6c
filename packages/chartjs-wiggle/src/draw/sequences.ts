import type { Chart, ChartMeta } from 'chart.js';
import { lowestFirst, sortWithin } from 'wiggle-core/charts';
import { interceptList } from '../internals.ts';
import type { Band } from '../read/stacks.ts';
import { passesItemsToUser } from '../read/tooltip.ts';
import { wrap } from '../wrap.ts';
import type { Plan } from './plan.ts';

/**
 * `'stacked'` is for measuring, placing and painting, and `'listed'` for legend and tooltip. All
 * else, such as events and the callbacks of other plugins, sees the datasets as `'written'`.
 */
export type Sequence = 'written' | 'stacked' | 'listed';

/** Chart.js has one list of datasets for all purposes. This gives each purpose its own order. */
export class Sequences {
  /** Unasked, a tooltip is not sorted under callbacks that may pick its items by index. */
  isSortingAsked = false;
  private lists: Partial<Record<Sequence, ChartMeta[]>> = {};
  private current: Sequence = 'written';
  /** Chart.js asks for these for every point that it parses or stacks. */
  private visible?: ChartMeta[];
  private isAttached = false;

  /** Answers from memory while Chart.js parses, which pays for much of the plugin's own time. */
  start(chart: Chart, written: ChartMeta[]): void {
    if (!this.isAttached) this.attach(chart);
    this.lists = { written };
  }

  /** Moves each stack's datasets within that stack's own slots of `written`. */
  build(written: ChartMeta[], plans: Plan[]): void {
    const stacked = [...written];
    const listed = [...written];
    for (const plan of plans) {
      if (plan.isMoved) sortWithin(stacked, metasOf(plan.bands));
      if (plan.sortsLegend) sortWithin(listed, metasOf(inReadingOrder(plan)));
    }
    this.lists = { stacked, listed };
  }

  clear(): void {
    this.lists = {};
    this.use('written');
  }

  use(sequence: Sequence): void {
    this.current = sequence;
    this.visible = undefined;
  }

  private answer(onlyVisible?: boolean): ChartMeta[] | undefined {
    // Outside of stacking only legends ask for the hidden datasets too, HTML legends among them.
    if (!onlyVisible) return this.lists[this.current === 'stacked' ? 'stacked' : 'listed']?.slice();
    this.visible ??= this.lists[this.current]?.filter(({ visible }) => visible);
    return this.visible?.slice();
  }

  private attach(chart: Chart): void {
    interceptList(chart, (onlyVisible) => this.answer(onlyVisible));
    this.isAttached = true;
    const tooltip = chart.tooltip as { handleEvent(): boolean } | undefined;
    if (!tooltip) return;
    wrap(tooltip, 'handleEvent', (proceed) => {
      this.use(this.isSortingAsked || !passesItemsToUser(chart) ? 'listed' : 'written');
      const hasChanged = proceed();
      this.use('written');
      return hasChanged;
    });
  }
}

function metasOf(bands: Band[]): ChartMeta[] {
  return bands.map(({ meta }) => meta);
}

/** The bands as the eye meets them: from the top, or from the left in a horizontal chart. */
function inReadingOrder({ bands, group: { valueScale } }: Plan): Band[] {
  const upwards = lowestFirst(bands);
  const readsUpwards = (valueScale.axis === 'x') !== Boolean(valueScale.options.reverse);
  return readsUpwards ? upwards : upwards.reverse();
}
