import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brokenLinks } from '../support/links.ts';
import { manualFor } from '../support/manual.ts';
import { PACKAGES } from '../support/packages.ts';
import { root } from '../support/workspace.ts';

const read = (file) => readFileSync(join(root, file));

test.each(PACKAGES)('every link works in the manual that $name ships', ({ folder }) => {
  const manual = manualFor(folder, read);
  expect(brokenLinks(manual)).toEqual([]);
  expect(`${manual.get('README.md')}`).toContain('](docs/api.md');
});

test('links follow their files, lose other targets, and are left alone in code', () => {
  const written = [
    '[`keep`](../../docs/api.md#options) [Vega](../vega-wiggle) [source](src/index.ts)',
    '[here](#usage) [d3](https://d3js.org) `rows[0](x)`',
  ];
  const manual = manualFor('packages/core', () => Buffer.from(written.join('\n')));
  expect(`${manual.get('README.md')}`.split('\n')).toEqual([
    '[`keep`](docs/api.md#options) [Vega](docs/packages/vega-wiggle.md) source',
    written[1],
  ]);
});

test('brokenLinks finds missing files and headings', () => {
  const page = '# A `b` c\n[1](#a-b-c) [2](#d) ![3](../e.svg) <img src="f.png">';
  expect(brokenLinks(new Map([['a.md', page]]))).toEqual([
    'a.md → #d',
    'a.md → ../e.svg',
    'a.md → f.png',
  ]);
});
