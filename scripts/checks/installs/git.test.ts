import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { cloneRepository } from '../../support/folder.ts';
import { ADAPTERS } from '../../support/packages.ts';
import { PROVEN, Project, REORDERED, TYPESCRIPT, VITE } from '../../support/project.ts';

const CORE_EXAMPLE = `
  const series = [[1, 9, 2, 8], [5, 5, 5, 5]];
  solveMilp(series).then(({ order }) => console.log(JSON.stringify([
    orderSeries(series).order,
    order,
    stackOrderWiggle(series.map((values) => values.map((value) => [0, value]))),
  ])));`;

let url: string;
let commit: string;

beforeAll(async () => {
  const clone = await cloneRepository();
  url = `git+${pathToFileURL(clone.path)}`;
  commit = await clone.run('git', 'rev-parse', 'HEAD');
});

describe('npm install git+file://…', () => {
  const project = new Project();

  beforeAll(async () => {
    const libraries = ADAPTERS.flatMap(({ libraries }) => libraries);
    await project.install(url, ...libraries, 'highs@1', TYPESCRIPT, VITE);
  });

  test.each(['mjs', 'cjs'])('gives core at the root, with /milp and /d3, in .%s', async (type) => {
    const imports = Object.entries({
      orderSeries: 'wiggle',
      solveMilp: 'wiggle/milp',
      stackOrderWiggle: 'wiggle/d3',
    }).map(([name, from]) =>
      type === 'mjs'
        ? `import { ${name} } from '${from}';`
        : `const { ${name} } = require('${from}');`,
    );
    project.write(`core.${type}`, imports.join('\n') + CORE_EXAMPLE);
    expect(await project.run('node', `core.${type}`)).toBe('[[1,0],[1,0],[1,0]]');
  });

  test.each(ADAPTERS)('gives a chart that reorders and proves from /$id', async (adapter) => {
    project.useChart(adapter, `wiggle/${adapter.id}`);
    const expected = { upwardsOpt: REORDERED, exact: PROVEN, milp: PROVEN };
    expect(await project.runInNode('module', 'upwardsOpt', 'exact', 'milp')).toMatchObject(
      expected,
    );
    expect(await project.runInBrowser('upwardsOpt', 'exact', 'milp')).toMatchObject(expected);
  });

  test('gives the command vega-wiggle', async () => {
    expect(await project.run('vega-wiggle', '--help')).toContain('vega-wiggle freeze');
  });

  test('gives every other path that it exports', async () => {
    const { exports } = JSON.parse(project.read('node_modules/wiggle/package.json'));
    const imports = Object.keys(exports)
      .filter((path) => path !== './package.json')
      .map((path) => `import 'wiggle${path.slice(1)}';`);
    project.write('all.js', `${imports.join('\n')} console.log('loaded');`);
    expect(await project.run('node', 'all.js')).toBe('loaded');
  });
});

describe('pnpm add git+file://…#path:…', () => {
  test('gives one adapter, whose chart reorders and proves', async () => {
    const [adapter] = ADAPTERS;
    const path = `path:packages/${adapter.name}`;
    const project = new Project();
    const allowed = `${adapter.name}@${url}#${commit}&${path}`;
    project.write('pnpm-workspace.yaml', { onlyBuiltDependencies: [allowed] });
    await project.pnpm('add', `${url}#${path}`, ...adapter.libraries, TYPESCRIPT);
    project.useChart(adapter);
    expect(await project.runInNode('module', 'upwardsOpt', 'exact')).toMatchObject({
      upwardsOpt: REORDERED,
      exact: PROVEN,
    });
  });
});
