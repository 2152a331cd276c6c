import type { Outcome } from '../data/format.ts';
import type { ColoredDataset } from '../data/types.ts';
import type { Obstacles, Settings } from '../state/settings.ts';
import type { Look } from './look.ts';

/** The file `chart.json` that snippets import: the data, and styling that has no bearing on the order. */
export interface ChartFile extends Pick<ColoredDataset, 'labels' | 'series'> {
  /** Where each point lies on the time axis, and which of those places get a label. */
  x: number[];
  ticks: number[];
  theme: object;
}

export interface Plan {
  file: ChartFile;
  settings: Settings;
  /** False to draw the series as written. */
  ordered: boolean;
}

export interface Report extends Outcome {
  /** Names, from the baseline outwards. */
  order: string[];
  /** The series that an adapter's safeguards restrained. */
  held?: { name: string; reason: string }[];
}

export interface Drawing {
  /** Undefined for a chart that is drawn as written. */
  report(): Report | undefined;
  destroy(): void;
}

export type Draw = (element: HTMLElement, plan: Plan) => Drawing | Promise<Drawing>;

/** A chart library. Only `load` brings in its code. */
export interface Library {
  name: string;
  /** The library's own packages, and Wiggle's package with its folder. */
  peers: string;
  adapter: string;
  folder: string;
  summary: string;
  obstacles: Obstacles;
  theme(look: Look): object;
  /** Code that draws what `load`'s function draws. A browser test compares their pixels. */
  snippet(plan: Plan): string;
  load(): Promise<{ draw: Draw }>;
}
