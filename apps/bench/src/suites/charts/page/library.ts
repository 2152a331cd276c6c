export const SIZE = { width: 800, height: 400 };

/** The data on show: a window of longer series. */
export interface Frame {
  x: number[];
  series: { name: string; values: number[] }[];
}

/** A stacked area chart. Each method returns once the canvas has its drawing commands. */
export interface LiveChart {
  /** Shows the frame that lies one point further on. */
  slide(frame: Frame): unknown;
  /** Draws the frame on show again. */
  redraw(frame: Frame): unknown;
}

export interface Library {
  /** Loads the adapter, as a script of its own. */
  loadAdapter(): Promise<void>;
  /** Draws with the library's default colours. With `isOn`, the adapter must have been loaded. */
  draw(frame: Frame, isOn: boolean): LiveChart | Promise<LiveChart>;
}
