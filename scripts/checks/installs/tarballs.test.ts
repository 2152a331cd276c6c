import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loader, parse, View } from 'vega';
import { compile } from 'vega-lite';
import { beforeAll, describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../support/packages.ts';
import {
  type Outcomes,
  PROVEN,
  Project,
  REORDERED,
  TYPESCRIPT,
  unproven,
  VITE,
} from '../../support/project.ts';
import { serve } from '../../support/server.ts';
import { tarballOf } from '../../support/tarballs.ts';

const WITHOUT_HIGHS = unproven('run "npm install highs"');

describe.each(ADAPTERS)('$name, installed alone', (adapter) => {
  const project = new Project();
  const bundled = (): string => readdirSync(join(project.path, 'dist/assets')).join('\n');

  beforeAll(async () => {
    await project.install(tarballOf(adapter.name), ...adapter.libraries, TYPESCRIPT, VITE);
    project.useChart(adapter);
  });

  describe('without highs', () => {
    const expected = { upwardsOpt: REORDERED, exact: PROVEN, milp: WITHOUT_HIGHS };

    test("reorders and proves in Node, and 'milp' says what to install", async () => {
      const outcomes = await project.runInNode('module', 'upwardsOpt', 'exact', 'milp');
      expect(outcomes).toMatchObject(expected);
    });

    test("reorders and proves under Vite, and 'milp' says what to install", async () => {
      expect(await project.runInBrowser('upwardsOpt', 'exact', 'milp')).toMatchObject(expected);
    });
  });

  describe('with highs', () => {
    beforeAll(() => project.install('highs@1'));

    test("proves with 'milp' in Node", async () => {
      expect(await project.runInNode('module', 'milp')).toMatchObject({ milp: PROVEN });
    });

    test.each(['its own', 'another'])('proves from a script tag on %s origin', async (which) => {
      await project.runInNode('module');
      const { unpkg } = JSON.parse(project.read(`node_modules/${adapter.name}/package.json`));
      const html = project.read(`src/${adapter.id}/script-tag.html`);
      expect(html).toContain(join(adapter.name, unpkg));
      const origin = which === 'another' ? await serve(project.path) : '/';
      project.write('page.html', html.replaceAll('/node_modules/', `${origin}node_modules/`));
      const { outcome, errors } = await project.visit<Outcomes[]>('.', { page: 'page.html' });
      const [first, ...others] = outcome;
      for (const outcomes of [first, ...others]) {
        expect(outcomes).toMatchObject({ upwardsOpt: REORDERED, exact: PROVEN, milp: PROVEN });
      }
      expect(errors).toEqual([]);
    });

    test("proves with 'milp' under Vite", async () => {
      expect(await project.runInBrowser('milp')).toMatchObject({ milp: PROVEN });
      expect(bundled()).toMatch(/highs.*\.wasm/);
    });

    test('bundles no HiGHS and no worker unless asked to', async () => {
      expect(await project.runInBrowser('upwardsOpt')).toMatchObject({ upwardsOpt: REORDERED });
      expect(bundled()).not.toMatch(/highs|worker|wasm/);
    });

    test('fails to compile a mistyped method, and nothing else', async () => {
      const file = `src/${adapter.id}/chart.ts`;
      const source = project.read(file);
      project.write(file, source.replace('wiggleOrder: method', "wiggleOrder: 'upwardOpt'"));
      const { stdout } = await project.compile('--module', 'preserve', '--noEmit').catch((e) => e);
      expect(stdout.match(/error TS/g)).toHaveLength(1);
      expect(stdout).toContain('"upwardOpt"');
    });
  });
});

describe.each(ADAPTERS)('$name, in CommonJS', (adapter) => {
  test('reorders and proves', async () => {
    const project = new Project();
    await project.install(tarballOf(adapter.name), ...adapter.requirable, 'highs@1', TYPESCRIPT);
    project.useChart(adapter);
    expect(await project.runInNode('commonjs', 'upwardsOpt', 'exact', 'milp')).toMatchObject({
      upwardsOpt: REORDERED,
      exact: PROVEN,
      milp: PROVEN,
    });
  });
});

describe('the command vega-wiggle', () => {
  const project = new Project();

  beforeAll(async () => {
    await project.install(tarballOf('vega-wiggle'), 'vega@6', 'vega-lite@6');
    project.write('charts/sales.csv', 'week,item,count\n1,Ice,1\n2,Ice,9\n1,Tea,5\n2,Tea,5');
    project.write('charts/spec.json', {
      data: { url: 'sales.csv' },
      mark: { type: 'area', wiggleOrder: true },
      encoding: {
        x: { field: 'week', type: 'quantitative' },
        y: { field: 'count', type: 'quantitative' },
        color: { field: 'item' },
      },
    });
  });

  test('freezes a spec whose data lies beside it', async () => {
    const frozen = await project.run('npx', '--no', 'vega-wiggle', 'freeze', 'charts/spec.json');
    expect(frozen).not.toMatch(/"wiggleOrder":/);
    const { spec } = compile(JSON.parse(frozen));
    const files = loader({ mode: 'file', baseURL: join(project.path, 'charts') });
    const view = await new View(parse(spec), { renderer: 'none', loader: files }).runAsync();
    const lowest = view.data('source_0').filter(({ count_start }) => count_start === 0);
    expect(lowest.map(({ item }) => item)).toEqual(['Tea', 'Tea']);
  });

  test('fails with one line that names a missing file', async () => {
    await expect(project.run('vega-wiggle', 'freeze', 'missing.json')).rejects.toMatchObject({
      stdout: '',
      stderr: expect.stringMatching(/^.*missing\.json.*$/),
    });
  });
});
