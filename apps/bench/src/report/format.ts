const rounded = (value: number, digits: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: Math.abs(value) >= 100 ? 3 : digits });

export const count = (value: number): string => value.toLocaleString('en-US');
export const times = (factor: number): string => `${rounded(factor, 2)}×`;
export const duration = (ms: number): string =>
  ms < 1000 ? `${rounded(ms, 2)} ms` : `${rounded(ms / 1000, 2)} s`;
export const megabytes = (bytes: number): string => `${rounded(bytes / 1e6, 2)} MB`;
export const shape = (series: ArrayLike<number>[]): string =>
  `${count(series.length)} × ${count(series[0].length)}`;

export function percent(share: number): string {
  return Math.abs(share) < 1e-9 ? '0%' : `${rounded(share * 100, Math.abs(share) >= 0.1 ? 3 : 2)}%`;
}

/** A Markdown table, with all but the first column aligned right. */
export function table(header: string[], rows: (string | number)[][]): string {
  const rule = header.map((_, column) => (column === 0 ? '---' : '---:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
