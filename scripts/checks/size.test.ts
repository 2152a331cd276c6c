import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { expect, test } from 'vitest';
import { Folder } from '../support/folder.ts';
import { root } from '../support/workspace.ts';

interface Page {
  name: string;
  entry: string;
  imports: string[];
  /** A little above what it measures, so that it does not grow unnoticed. */
  limitKb: number;
}

const PAGES: Page[] = [
  {
    name: 'echarts-wiggle',
    entry: 'index',
    imports: ['WiggleOrder', 'getWiggleOrder'],
    limitKb: 35,
  },
  {
    name: 'chartjs-wiggle',
    entry: 'index',
    imports: ['WiggleOrder', 'getWiggleOrder'],
    limitKb: 34,
  },
  { name: 'vega-wiggle', entry: 'index', imports: ['compile', 'getWiggleOrder'], limitKb: 37 },
  { name: 'vega-wiggle', entry: 'embed', imports: ['default as embed'], limitKb: 41 },
];

/** The gzipped size of a Vite production page that holds nothing but these imports. */
async function sizeOfPage({ name, entry, imports }: Page): Promise<number> {
  const source = join(root, 'packages', name);
  const { peerDependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const folder = new Folder();
  const path = JSON.stringify(join(source, `dist/${entry}.js`));
  const names = imports.map((item) => item.replace('default as ', ''));
  folder.write('main.js', `import { ${imports} } from ${path}; console.log(${names});`);

  const { output } = (await build({
    configFile: false,
    root: folder.path,
    logLevel: 'warn',
    build: {
      write: false,
      rolldownOptions: {
        input: join(folder.path, 'main.js'),
        // The page has these without the adapter.
        external: Object.keys(peerDependencies),
      },
    },
  })) as Rolldown.RolldownOutput;
  return output
    .map((file) => gzipSync(file.type === 'chunk' ? file.code : file.source).length)
    .reduce((sum, bytes) => sum + bytes);
}

test.for(PAGES)('$name ($entry) adds at most $limitKb kB gzipped', async (page, context) => {
  const bytes = await sizeOfPage(page);
  await context.annotate(`${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(page.limitKb * 1000);
});
