export interface Adapter {
  /** Its subpath in the root package, and its folder in `fixtures`. */
  id: string;
  name: string;
  /** What a user has installed beside it. */
  libraries: string[];
  /** The same for CommonJS, where Vega 6 cannot be loaded. */
  requirable: string[];
}

export const ADAPTERS: Adapter[] = [
  { id: 'echarts', name: 'echarts-wiggle', libraries: ['echarts@6'], requirable: ['echarts@6'] },
  { id: 'chartjs', name: 'chartjs-wiggle', libraries: ['chart.js@4'], requirable: ['chart.js@4'] },
  {
    id: 'vega',
    name: 'vega-wiggle',
    libraries: ['vega@6', 'vega-lite@6', 'vega-embed@7'],
    requirable: ['vega@5.33.0', 'vega-lite@5.23.0', 'vega-embed@6.29.0'],
  },
];

export interface Package {
  name: string;
  folder: string;
  /** Where the root package exports it. */
  subpath: string;
}

/** The packages that are published. */
export const PACKAGES: Package[] = [
  { name: 'wiggle-core', folder: 'packages/core', subpath: '.' },
  ...ADAPTERS.map(({ id, name }) => ({ name, folder: `packages/${name}`, subpath: `./${id}` })),
];
