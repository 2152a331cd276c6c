import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { visit } from '../../support/browser.ts';
import { cloneRepository, Folder } from '../../support/folder.ts';
import { ADAPTERS, PUBLISHED } from '../../support/packages.ts';
import {
  type Outcomes,
  PROVEN,
  Project,
  REORDERED,
  TYPESCRIPT,
  VITE,
} from '../../support/project.ts';
import { root } from '../../support/workspace.ts';

const WITHOUT_HIGHS = {
  ...REORDERED,
  optimal: false,
  warnings: [expect.stringContaining('run "npm install highs"')],
};

/** Set WIGGLE_TARBALLS to a folder to check tarballs that are packed already. */
const tarballs = process.env.WIGGLE_TARBALLS ?? new Folder().path;

function tarballOf(name: string): string {
  const file = readdirSync(tarballs).find((file) => file.startsWith(name));
  if (!file) throw new Error(`${tarballs} holds no tarball of ${name}`);
  return join(tarballs, file);
}

beforeAll(async () => {
  if (process.env.WIGGLE_TARBALLS) return;
  const clone = await cloneRepository();
  await clone.pnpm('install', '--frozen-lockfile');
  for (const name of PUBLISHED) {
    await clone.run('git', 'clean', '-fdX', 'packages/core/src');
    clone.write(`packages/${name.replace('wiggle-core', 'core')}/dist/stale.js`, '');
    await clone.pnpm('--filter', name, 'pack', '--pack-destination', tarballs);
  }
});

describe.each(PUBLISHED)('the tarball of %s', (name) => {
  const folder = new Folder();
  const tool = (command: string): string => join(root, 'scripts/node_modules/.bin', command);

  test('passes publint', async () => {
    expect(await folder.run(tool('publint'), tarballOf(name), '--strict')).not.toMatch(/Errors/);
  });

  test('passes are-the-types-wrong', async () => {
    expect(await folder.run(tool('attw'), tarballOf(name))).toContain('No problems found');
  });

  test('holds the licence and nothing stale', async () => {
    const files = (await folder.run('tar', '-tzf', tarballOf(name))).split('\n');
    expect(files).toContain('package/LICENSE');
    expect(files).not.toContain('package/dist/stale.js');
  });
});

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

    test('reorders from a script tag', async () => {
      await project.runInNode('module');
      const { unpkg } = JSON.parse(project.read(`node_modules/${adapter.name}/package.json`));
      const page = `src/${adapter.id}/script-tag.html`;
      expect(project.read(page)).toContain(join(adapter.name, unpkg));
      const [first, ...others] = await visit<Outcomes[]>(project.path, page);
      for (const outcomes of [first, ...others]) {
        expect(outcomes).toMatchObject({ upwardsOpt: REORDERED });
      }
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
