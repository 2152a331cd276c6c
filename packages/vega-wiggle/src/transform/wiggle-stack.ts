import { expressionFunction } from 'vega';
import { createOrderer, type Orderer, type StackReport } from 'wiggle-core/charts';
import { PACKAGE_NAME } from '../warn.ts';
import {
  type Accessor,
  addTransform,
  BaseTransform,
  type Dataflow,
  type Pulse,
  type Row,
  type StackParameters,
  stackDefinition,
} from './dataflow.ts';
import { applyLayout, createLayout, type Layout } from './layout.ts';
import { wiggleLegend } from './legend.ts';
import { type Domain, readPoints } from './points.ts';
import { readSeries } from './series.ts';
import { type OrderedStack, stateOf } from './views.ts';

interface Parameters extends StackParameters {
  series: Accessor[];
  wiggleOrder?: unknown;
  name?: string;
  domain?: Domain;
  fixedBaseline?: boolean;
  follow?: Layout | null;
}

/** Adds the `wigglestack` transform to Vega. Call it before `vega.parse`; `compile` does. */
export function registerWiggleStack(): void {
  const params = [
    ...stackDefinition().params,
    { name: 'series', type: 'field', array: true, required: true },
    { name: 'wiggleOrder' },
    { name: 'name', type: 'string' },
    { name: 'domain' },
    { name: 'fixedBaseline', type: 'boolean' },
    { name: 'follow' },
  ];
  const Definition = { type: 'WiggleStack', metadata: { modifies: true }, params };
  addTransform('wigglestack', Object.assign(WiggleStack, { Definition }));
  expressionFunction('wiggleLegend', wiggleLegend);
}

/** Vega's `stack`, with the series in the order that `wiggleOrder` finds or `follow` holds. */
class WiggleStack extends BaseTransform implements OrderedStack {
  declare value: Layout | null;
  private view?: Dataflow;
  private orderer?: Orderer;

  constructor(parameters?: object) {
    super(null, parameters);
  }

  transform(parameters: Parameters, pulse: Pulse): Pulse {
    const { follow } = parameters;
    this.value = follow === undefined ? this.solve(parameters, pulse) : follow;
    // One changed row can change the order, and so move all others.
    return pulse.reflow(true).modifies(applyLayout(this.value, parameters, pulse));
  }

  report(): StackReport[] {
    return (this.value?.series.length && this.orderer?.report()) || [];
  }

  dispose(): void {
    this.orderer?.dispose();
    this.orderer = undefined;
    if (this.view) stateOf(this.view).stacks.delete(this);
  }

  /** Vega calls this when it removes the group mark that holds the transform. */
  override detach(): void {
    this.dispose();
    super.detach();
  }

  private solve(parameters: Parameters, { dataflow, source }: Pulse): Layout | null {
    const { wiggleOrder = true, field, name = field?.fname ?? 'stack' } = parameters;
    this.orderer ??= this.connect(dataflow);
    if (!this.orderer.configure(wiggleOrder)) return null;
    // Data that has yet to come is no reason to warn of unknown names, or to forget an order.
    if (source.length === 0) return { series: [], entries: this.value?.entries ?? [] };
    try {
      return this.arrange(this.orderer, name, source, parameters);
    } catch (error) {
      this.orderer.warn(`stack "${name}" is drawn as written: ${(error as Error).message}`);
      return null;
    }
  }

  private arrange(
    orderer: Orderer,
    name: string,
    rows: Row[],
    parameters: Parameters,
  ): Layout | null {
    const { groupby = [], domain, offset = 'zero', fixedBaseline } = parameters;
    const points = readPoints(rows, groupby, domain);
    const series = readSeries(rows, parameters.series, parameters, points);
    const stack = {
      key: 'stack',
      name,
      series: series.map(({ name, key, values }) => ({ name, key, values })),
      offset,
      takesBaseline: !fixedBaseline && offset !== 'normalize',
      x: points.x,
      breaks: points.breaks,
    };
    const [arrangement] = orderer.arrange(
      [stack],
      series.map((one) => one.name),
    );
    return arrangement ? createLayout(series, points, arrangement, this.value) : null;
  }

  private connect(view: Dataflow): Orderer {
    this.view = view;
    const { stacks, warnings } = stateOf(view);
    stacks.add(this);
    // A touch during a run that has already passed this transform would be lost.
    const redraw = (): unknown => view.runAsync(undefined, () => view.touch(this));
    return createOrderer({ name: PACKAGE_NAME, warnings, redraw });
  }
}
