import Papa from 'papaparse';

/** The order as a file for Excel or Tableau. Rank 1 is at the baseline. */
export function orderCsv(order: readonly string[]): string {
  const csv = Papa.unparse(
    { fields: ['series', 'rank'], data: order.map((name, i) => [name, i + 1]) },
    // Papa Parse's own pattern misses a formula that spans lines.
    { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ },
  );
  // Without the byte-order mark, Excel takes UTF-8 for a legacy code page.
  return `\ufeff${csv}\r\n`;
}
