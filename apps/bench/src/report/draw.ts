import { parse, View } from 'vega';
import type { TopLevelSpec } from 'vega-lite';
import { compile } from 'vega-wiggle';

const config = {
  font: 'Helvetica, Arial, sans-serif',
  view: { stroke: null },
  axis: { gridColor: '#eee', labelFontSize: 11, titleFontSize: 12, titleFontWeight: 'normal' },
  legend: { labelFontSize: 11, labelLimit: 200 },
  title: { anchor: 'start', fontSize: 13 },
} as const;

/** Draws a Vega-Lite spec as SVG, in the manual's style. */
export async function draw(spec: TopLevelSpec): Promise<string> {
  const view = new View(parse(compile({ ...spec, padding: 12, config }).spec), {
    renderer: 'none',
  });
  const svg = await view.toSVG();
  view.finalize();
  // A tenth of a pixel is fine enough for a file that is committed.
  return svg
    .replace(/ (d|transform)="[^"]*"/g, (path) => path.replace(/(\.\d)\d+/g, '$1'))
    .replace(/ aria-\w+="[^"]*"/g, '');
}
