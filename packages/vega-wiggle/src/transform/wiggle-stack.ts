import { expressionFunction } from 'vega';
import { type Arrangement, createOrderer, type Orderer } from 'wiggle-core/charts';
import { PACKAGE_NAME } from '../warn.ts';
import { BaseTransform, type Dataflow, type Pulse, registry, stackAsWritten } from './dataflow.ts';
import { wiggleDomain, wiggleLegend } from './functions.ts';
import { createLayout, type Layout, type Solution } from './layout.ts';
import { Palette } from './palette.ts';
import { OWN_PARAMETERS, type Parameters } from './parameters.ts';
import { nameOf, optionOf, solve } from './solve.ts';
import { DEFAULT_AS, stackFollower, stackLeader } from './stacking.ts';
import { readSeriesTable } from './table.ts';
import { stateOf } from './views.ts';

/** The parameters that say which rows are read, and where their heights go. */
const ROW_PARAMETERS = ['field', 'groupby', 'sort', 'offset', 'as', 'series'];

/** Adds the `wigglestack` transform to Vega. Call it before `vega.parse`; `compile` does. */
export function registerWiggleStack(): void {
  const params = [...registry.stack.Definition.params, ...OWN_PARAMETERS];
  const Definition = { type: 'WiggleStack', metadata: { modifies: true }, params };
  registry.wigglestack = Object.assign(WiggleStack, { Definition });
  expressionFunction('wiggleLegend', wiggleLegend);
  expressionFunction('wiggleDomain', wiggleDomain);
}

/** Vega's `stack`, with the series in the order that `wiggleOrder` finds or `follow` holds. */
class WiggleStack extends BaseTransform {
  declare value?: Layout | null;
  declare private arrangement?: Arrangement;
  declare private orderers?: Record<number, Orderer>;
  // No `#` fields here or in the palette: they throw when the view is used through a proxy, as in Vue.
  private readonly palette = new Palette();

  transform(parameters: Parameters, pulse: Pulse): Pulse {
    const { follow, as = DEFAULT_AS } = parameters;
    if (follow === undefined) {
      const before = this.arrangement;
      this.lead(parameters, pulse);
      // A colour scale may change with another view's rows, which is no reason to draw this one anew.
      const isSame = before && before === this.arrangement;
      if (isSame && !pulse.changed() && !parameters.modified(ROW_PARAMETERS)) {
        return pulse.StopPropagation;
      }
    } else {
      this.value = follow;
      if (follow) stackFollower(follow, pulse.source, parameters);
    }
    if (!this.value) stackAsWritten(parameters, pulse);
    // One changed row can change the order, and so move all others.
    return pulse.reflow(true).modifies(as);
  }

  /** Vega calls this when it removes the group mark that holds the transform. */
  override detach(): void {
    this.orderers?.[this.id]?.dispose();
    delete this.orderers?.[this.id];
    super.detach();
  }

  /** Finds the layout and stacks the rows by it, unless they are to be drawn as written. */
  private lead(parameters: Parameters, { dataflow, source }: Pulse): void {
    const orderer = this.ordererIn(dataflow);
    const settings = orderer.configure(optionOf(parameters));
    const previous = this.value;
    this.value = null;
    this.arrangement = undefined;
    if (!settings) return;

    const table = readSeriesTable(source, parameters, parameters.series);
    let solution: Solution | undefined;
    try {
      solution = solve({ orderer, palette: this.palette }, settings, table, parameters);
    } catch (error) {
      // This ends the last order's report and proof.
      orderer.arrange([], []);
      orderer.refuse((error as Error).message, nameOf(parameters));
    }
    if (!solution) return;
    this.arrangement = solution.arrangement;
    this.value = createLayout(solution, previous);
    stackLeader(this.value, table, parameters);
  }

  private ordererIn(view: Dataflow): Orderer {
    const { orderers, warnings } = stateOf(view);
    // A touch during a run that has already passed this transform would be lost.
    const redraw = (): unknown => view.runAsync(undefined, () => view.touch(this));
    orderers[this.id] ??= createOrderer({ name: PACKAGE_NAME, warnings, redraw });
    this.orderers = orderers;
    return orderers[this.id];
  }
}
