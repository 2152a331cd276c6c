import { duration, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';
import type { Site } from './charts/browser.ts';
import type { LibraryName } from './charts/page/main.ts';
import { firstChart, type Overhead, STEPS, updates } from './charts/stages.ts';

const LIBRARIES: LibraryName[] = ['ECharts', 'Chart.js', 'Vega-Lite'];

/** Series and points. */
const SIZES = [
  [12, 120],
  [30, 500],
  [150, 200],
];

const HEADER = ['Chart', 'First chart', 'Added', 'Live update', 'Added', 'Redraw', 'Added'];

const wholePercent = (share: number): string => `${Math.round(100 * share) || 0}%`;

const cellsOf = ({ on, off, own }: Overhead): string[] => [
  duration(off),
  `${wholePercent(on / off - 1)} (${wholePercent(own)})`,
];

async function measureAll(site: Site): Promise<string[][]> {
  const rows: string[][] = [];
  for (const library of LIBRARIES) {
    for (const [count, points] of SIZES) {
      const title = `${library}, ${count} × ${points}`;
      console.error(`Drawing with ${title}`);
      const scene = { library, count, points, steps: STEPS };
      const first = await firstChart(site, scene);
      const { slide, redraw } = await updates(site, scene);
      rows.push([title, ...[first, slide, redraw].flatMap(cellsOf)]);
    }
  }
  return rows;
}

/**
 * What `wiggleOrder: true` adds to each library's own time in Chromium and, in brackets, the part
 * that a profile finds in the adapter's code.
 */
export async function charts(): Promise<Report> {
  const { withSite } = await import('./charts/browser.ts');
  return { blocks: { charts: table(HEADER, await withSite(measureAll)) } };
}
