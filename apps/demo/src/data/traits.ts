import type { Table } from './types.ts';

export const valuesOf = ({ series }: Table): number[][] => series.map(({ values }) => values);

export const hasNegatives = ({ series }: Table): boolean =>
  series.some(({ values }) => values.some((value) => value < 0));

/** Whether a legend, or a tooltip that lists every series, would not fit. */
export const isCrowded = ({ series }: Table): boolean => series.length > 30;
