import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { expect, test } from 'vitest';
import { Folder } from '../support/folder.ts';
import { root } from '../support/workspace.ts';

const LIMIT_BYTES = 15_000;

const PAGES = [
  { name: 'echarts-wiggle', entry: 'index' },
  { name: 'chartjs-wiggle', entry: 'index' },
  { name: 'vega-wiggle', entry: 'index' },
  { name: 'vega-wiggle', entry: 'embed' },
];

/** The gzipped size of a Vite production page that uses all of an entry point's exports. */
async function sizeOfPage(name: string, entry: string): Promise<number> {
  const source = join(root, 'packages', name);
  const { peerDependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const folder = new Folder();
  const path = JSON.stringify(join(source, `dist/${entry}.js`));
  folder.write('main.js', `import * as adapter from ${path}; console.log({ ...adapter });`);

  const { output } = (await build({
    configFile: false,
    root: folder.path,
    logLevel: 'warn',
    build: {
      write: false,
      rolldownOptions: {
        input: join(folder.path, 'main.js'),
        // The page has these without the adapter; fast-json-patch comes with vega-embed.
        external: [...Object.keys(peerDependencies), 'fast-json-patch'],
      },
    },
  })) as Rolldown.RolldownOutput;
  return output
    .map((file) => gzipSync(file.type === 'chunk' ? file.code : file.source, { level: 9 }).length)
    .reduce((sum, bytes) => sum + bytes);
}

test.for(PAGES)('$name ($entry) adds at most 15 kB gzipped', async ({ name, entry }, context) => {
  const bytes = await sizeOfPage(name, entry);
  await context.annotate(`${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(LIMIT_BYTES);
});
