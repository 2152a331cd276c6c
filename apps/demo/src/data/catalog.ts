import datasets from 'virtual:datasets';
import { withColors } from './colors.ts';
import type { ColoredDataset } from './types.ts';

export const CATALOG: ColoredDataset[] = datasets.map(withColors);

export const builtIn = (id: string): ColoredDataset =>
  CATALOG.find((one) => one.id === id) ?? CATALOG[0];
