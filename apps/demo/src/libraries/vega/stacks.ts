/** Vega-Lite's `stack` for each shape. */
export const STACKS = { stacked: 'zero', percent: 'normalize', stream: 'center' } as const;
