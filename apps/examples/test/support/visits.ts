export const keys = ['ads', 'other', 'search'];

const [jumpy, gentle, flat] = [
  [2, 14, 3, 16],
  [9, 11, 9, 12],
  [10, 10, 10, 10],
];

function visits(series, best) {
  const wide = flat.map((_, t) => ({
    day: `2025-03-0${t + 1}`,
    ...Object.fromEntries(keys.map((key) => [key, series[key][t]])),
  }));
  const long = wide.flatMap((row) =>
    keys.map((source) => ({ day: new Date(row.day), source, visits: row[source] })),
  );
  return { wide, long, best };
}

// The calmest order is flat, gentle, jumpy. It is neither the keys' order nor its reverse.
export const before = visits({ ads: jumpy, other: flat, search: gentle }, [
  'other',
  'search',
  'ads',
]);
export const after = visits({ ads: gentle, other: jumpy, search: flat }, [
  'search',
  'ads',
  'other',
]);

/** The names of `[name, y]` pairs from the foot of the picture up. */
export const upwards = (bands) => bands.toSorted((a, b) => b[1] - a[1]).map(([name]) => name);
