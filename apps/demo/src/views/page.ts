import type { ColoredDataset } from '../data/types.ts';
import type { State } from '../state/link.ts';
import type { Update } from '../state/use-link.ts';

/** What every view is given. */
export interface Page {
  state: State;
  update: Update;
  dataset: ColoredDataset;
  /** Those on offer, with the visitor's own if there is one. */
  datasets: ColoredDataset[];
  dark: boolean;
  narrow: boolean;
}
