import type { StackReport } from 'wiggle-core/charts';
import type { Picture } from './picture.ts';

export interface NamedSeries {
  name: string;
  /** The values at x = 0, 1, 2 and so on. */
  values: number[];
}

/** One vertical stack of areas on a zero baseline, with a legend. */
export interface Scene {
  series: NamedSeries[];
  /** Handed to the adapter as it is. If undefined, the chart is drawn without the option. */
  wiggleOrder?: unknown;
}

type Awaitable<T> = T | Promise<T>;

/** Lets the shared suite use a real chart library. The plot area must not depend on the legend. */
export interface Driver {
  draw(scene: Scene): Awaitable<DrivenChart>;
  /** Draws without the option, stacked as listed, for a library that would not do so by itself. */
  drawAsListed?(series: NamedSeries[]): Awaitable<DrivenChart>;
  /** The order in which such a library does stack these names, from the baseline outwards. */
  nativeOrder?(names: string[]): string[];
  /** Whether the library turns Infinity into a gap before the adapter sees it. */
  dropsInfinity?: boolean;
  /** How far two drawn numbers may differ. @default 1e-6 */
  tolerance?: number;
}

/** A live chart. Each action resolves once the chart has been drawn again. */
export interface DrivenChart {
  picture(): Awaitable<Picture>;
  /** Calls `getWiggleOrder`, also after `destroy`. */
  report(): Awaitable<StackReport[]>;
  /** The user's own data and options, less `wiggleOrder`, as they now are. Compared as JSON. */
  userObjects(): unknown;
  /** Changes the data of the same chart. Series may come and go. */
  setSeries(series: NamedSeries[]): Awaitable<void>;
  /** Changes the option, by a new chart if the library knows no other way. */
  setWiggleOrder(wiggleOrder: unknown): Awaitable<void>;
  /** Hides or shows a series, by the legend or a filter. */
  setHidden(name: string, hidden: boolean): Awaitable<void>;
  /** Narrows the x axis without taking data away from the chart. */
  zoom(from: number, to: number): Awaitable<void>;
  hover(): Awaitable<void>;
  resize(): Awaitable<void>;
  /** Called once. */
  destroy(): Awaitable<void>;
}
