import type { View } from 'vega';
import type { Orderer, StackReport } from 'wiggle-core/charts';

/** What the `wigglestack` transforms of one view share. */
interface ViewState {
  /** By the transform's id. Ids grow in the order of the spec, and objects list them in order. */
  orderers: Record<number, Orderer>;
  warnings: Set<string>;
}

// On the view and under a shared symbol, as `/embed` may be bundled apart from `getWiggleOrder`.
const STATE: unique symbol = Symbol.for('vega-wiggle/view');

type TrackedView = View & { [STATE]?: ViewState };

/** Describes each stack that `wiggleOrder` has ordered in a view that has run. */
export function getWiggleOrder(view: View): StackReport[] {
  const orderers = (view as TrackedView)[STATE]?.orderers ?? {};
  return Object.values(orderers).flatMap((orderer) => orderer.report());
}

/** Vega tells no transform that its view has ended, so the first call wraps `finalize`. */
export function stateOf(view: TrackedView): ViewState {
  if (!view[STATE]) {
    const orderers: ViewState['orderers'] = {};
    const { finalize } = view;
    view.finalize = () => {
      for (const orderer of Object.values(orderers)) orderer.dispose();
      return finalize.call(view);
    };
    view[STATE] = { orderers, warnings: new Set() };
  }
  return view[STATE];
}
