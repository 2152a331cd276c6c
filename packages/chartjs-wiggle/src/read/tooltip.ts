import type { Chart } from 'chart.js';

/** The callbacks that are given the whole list of items. */
const LIST_CALLBACKS = [
  'beforeTitle',
  'title',
  'afterTitle',
  'beforeBody',
  'afterBody',
  'beforeFooter',
  'footer',
  'afterFooter',
] as const;

type Callbacks = Partial<Record<(typeof LIST_CALLBACKS)[number], unknown>>;

/** Whether code of the user's own reads the tooltip's list of items. */
export function passesItemsToUser(chart: Chart): boolean {
  const options = chart.tooltip?.options;
  // The plugin keeps its own defaults, whatever the user sets in `Chart.defaults`.
  const plugin = (chart.constructor as typeof Chart).registry.plugins.get('tooltip');
  const builtIn = plugin?.defaults as { callbacks?: Callbacks } | undefined;
  const isOwn = (name: keyof Callbacks): boolean => {
    const callback = options?.callbacks?.[name];
    return callback !== undefined && callback !== builtIn?.callbacks?.[name];
  };
  return Boolean(options?.external) || LIST_CALLBACKS.some(isOwn);
}
