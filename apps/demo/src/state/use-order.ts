import { useMemo } from 'preact/hooks';
import { type OrderOptions, type OrderResult, orderSeries } from 'wiggle-core';
import { valuesOf } from '../data/traits.ts';
import type { ColoredDataset } from '../data/types.ts';
import type { State } from './link.ts';
import { coreOptions } from './options.ts';
import { NO_SIMPLE_ORDERS, type Obstacles, type Resolved, resolve } from './settings.ts';
import { useStable } from './use-stable.ts';

export interface Ordering extends Resolved {
  options: OrderOptions;
  result: OrderResult;
}

const NO_PROOF = 'Proofs run in the library views and in Compare.';
const OBSTACLES: Obstacles = { ...NO_SIMPLE_ORDERS, exact: NO_PROOF, milp: NO_PROOF };

/** Orders a table with wiggle-core, for the site's own charts. */
export function useOrder(state: State, dataset: ColoredDataset): Ordering {
  const resolved = resolve(state, dataset, OBSTACLES);
  const settings = useStable(resolved.settings);
  const solved = useMemo(() => {
    const options = coreOptions(settings, dataset);
    // So a large file's first chart costs the page no search: the reader's worker has done it.
    const isDefault = Object.keys(options).every((key) => key === 'x');
    return { options, result: isDefault ? dataset.calm : orderSeries(valuesOf(dataset), options) };
  }, [dataset, settings]);
  return { ...resolved, ...solved };
}
