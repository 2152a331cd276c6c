import type { View } from 'vega';
import type { StackReport } from 'wiggle-core/charts';

export interface OrderedStack {
  /** Grows in the order of the spec. */
  id: number;
  report(): StackReport[];
  dispose(): void;
}

/** What the `wigglestack` transforms of one view share. */
interface ViewState {
  stacks: Set<OrderedStack>;
  warnings: Set<string>;
}

// On the view and under a shared symbol, as `/embed` may be bundled apart from `getWiggleOrder`.
const STATE: unique symbol = Symbol.for('vega-wiggle/view');

type TrackedView = View & { [STATE]?: ViewState };

/** Describes each stack that `wiggleOrder` has ordered in a view that has run. */
export function getWiggleOrder(view: View): StackReport[] {
  return [...((view as TrackedView)[STATE]?.stacks ?? [])]
    .sort((a, b) => a.id - b.id)
    .flatMap((stack) => stack.report());
}

/** Vega tells no transform that its view has ended, so the first call wraps `finalize`. */
export function stateOf(view: TrackedView): ViewState {
  if (view[STATE]) return view[STATE];
  const state: ViewState = { stacks: new Set(), warnings: new Set() };
  const { finalize } = view;
  view.finalize = () => {
    for (const stack of state.stacks) stack.dispose();
    return finalize.call(view);
  };
  view[STATE] = state;
  return state;
}
