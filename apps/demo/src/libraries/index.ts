import { chartjs } from './chartjs/library.ts';
import { d3 } from './d3/library.ts';
import { echarts } from './echarts/library.ts';
import { vega } from './vega/library.ts';

export const LIBRARIES = { echarts, chartjs, vega, d3 };

export type LibraryId = keyof typeof LIBRARIES;
