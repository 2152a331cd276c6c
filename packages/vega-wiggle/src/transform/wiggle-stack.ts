import { expressionFunction } from 'vega';
import { createOrderer, type Orderer } from 'wiggle-core/charts';
import { PACKAGE_NAME } from '../warn.ts';
import {
  type Accessor,
  BaseTransform,
  type Pulse,
  registry,
  type StackParameters,
} from './dataflow.ts';
import { applyLayout, createLayout, type Layout } from './layout.ts';
import { wiggleLegend } from './legend.ts';
import { type Domain, readPoints } from './points.ts';
import { readSeries } from './series.ts';
import { stateOf } from './views.ts';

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
    ...registry.stack.Definition.params,
    { name: 'series', type: 'field', array: true, required: true },
    ...['wiggleOrder', 'name', 'domain', 'fixedBaseline', 'follow'].map((name) => ({ name })),
  ];
  const Definition = { type: 'WiggleStack', metadata: { modifies: true }, params };
  registry.wigglestack = Object.assign(WiggleStack, { Definition });
  expressionFunction('wiggleLegend', wiggleLegend);
}

/** Vega's `stack`, with the series in the order that `wiggleOrder` finds or `follow` holds. */
class WiggleStack extends BaseTransform {
  declare value?: Layout | null;
  declare private orderers?: Record<number, Orderer>;

  transform(parameters: Parameters, pulse: Pulse): Pulse {
    const { follow } = parameters;
    this.value = follow === undefined ? this.solve(parameters, pulse) : follow;
    // One changed row can change the order, and so move all others.
    return pulse.reflow(true).modifies(applyLayout(this.value, parameters, pulse));
  }

  /** Vega calls this when it removes the group mark that holds the transform. */
  override detach(): void {
    this.orderers?.[this.id]?.dispose();
    delete this.orderers?.[this.id];
    super.detach();
  }

  private solve(parameters: Parameters, { dataflow: view, source }: Pulse): Layout | null {
    const { groupby = [], domain, offset = 'zero', fixedBaseline } = parameters;
    const { wiggleOrder = true, field, name = field?.fname ?? 'stack' } = parameters;
    const { orderers, warnings } = stateOf(view);
    // A touch during a run that has already passed this transform would be lost.
    const redraw = (): unknown => view.runAsync(undefined, () => view.touch(this));
    orderers[this.id] ??= createOrderer({ name: PACKAGE_NAME, warnings, redraw });
    this.orderers = orderers;

    const orderer = orderers[this.id];
    if (!orderer.configure(wiggleOrder)) return null;
    try {
      const points = readPoints(source, groupby, domain);
      const series = readSeries(source, parameters.series, parameters, points);
      const takesBaseline = !fixedBaseline && offset !== 'normalize';
      const [arrangement] = orderer.arrange(
        [{ ...points, key: 'stack', name, series, offset, takesBaseline }],
        series.map((one) => one.name),
      );
      return arrangement ? createLayout(series, points, arrangement, this.value) : null;
    } catch (error) {
      // This ends the last order's report and proof.
      orderer.arrange([], []);
      orderer.refuse((error as Error).message, name);
      return null;
    }
  }
}
