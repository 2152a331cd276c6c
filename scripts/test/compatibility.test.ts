// The files in `released` are what commit 87343cf exported, wrote and answered. A later release may
// add to them. Change one only to correct a result that was wrong.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { compile } from 'vega-lite';
import * as vegaWiggle from 'vega-wiggle';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as core from 'wiggle-core';
import { solveMilp } from 'wiggle-core/milp';
import { parseLink } from '../../apps/demo/src/state/link.ts';
import { manifestIn } from '../support/entry-points.ts';
import { PACKAGES } from '../support/packages.ts';
import { root } from '../support/workspace.ts';
import released from './released/exports.json';
import links from './released/links.json';
import saved from './released/options.json';
import specs from './released/specs.json';
import { pictureOf, reports, run } from './support/observe.ts';

const LIBRARIES = {
  'echarts-wiggle': 'echarts/dist/echarts.min.js',
  'chartjs-wiggle': 'chart.js/dist/chart.umd.js',
  'vega-wiggle': 'vega/build/vega.min.js',
};

const require = createRequire(import.meta.url);
const folderOf = (name) => PACKAGES.find((one) => one.name === name).folder;
const read = (name, file) => readFileSync(join(root, folderOf(name), file), 'utf8');
const including = (names) => expect.arrayContaining(names);

/** Nothing that was saved may draw a warning. */
function failOnWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => {
    const warnings = warn.mock.calls.flat();
    warn.mockRestore();
    expect(warnings).toEqual([]);
  });
}

describe('entry points', () => {
  test.each(released.modules)('$name $path exports what it did', async (module) => {
    const { name, path, values, types } = module;
    const specifier = name + path.slice(1);
    expect(Object.keys(await import(specifier))).toEqual(including(values));

    const formats = manifestIn(folderOf(name)).exports[path];
    for (const format of ['import', 'require']) {
      const lists = read(name, formats[format].types).match(/^export \{.*\}/gm) ?? [];
      expect(lists.join().match(/\w+(?=,| \})/g) ?? []).toEqual(including(types));
    }
    // Vega 6 cannot be required; the install checks require its adapter beside Vega 5.
    expect(require.resolve(specifier)).toMatch(/\.cjs$/);
    if (name !== 'vega-wiggle') expect(Object.keys(require(specifier))).toEqual(including(values));
  });

  test('the root package has those that it had', () => {
    expect(Object.keys(manifestIn('.').exports)).toEqual(including(released.root));
  });

  test.each(released.scripts)('$file sets $global', ({ name, file, global, values }) => {
    const page = {};
    runInNewContext(
      readFileSync(join(root, 'scripts/node_modules', LIBRARIES[name]), 'utf8'),
      page,
    );
    runInNewContext(read(name, file), page);
    expect(Object.keys(page[global])).toEqual(including(values));
  });
});

describe('options', () => {
  const series = Object.values(saved.table);
  const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 6) : value);
  const like = (result) =>
    Object.fromEntries(Object.entries(result).map(([key, value]) => [key, near(value)]));

  test.each(saved.orderSeries)('orderSeries with $options', ({ options, result }) => {
    expect(core.orderSeries(series, options)).toMatchObject(like(result));
    expect(core.wiggleCost(series, result.order, options)).toEqual(near(result.cost));
  });

  test.each(saved.solveMilp)('solveMilp with $options', async ({ options, result }) => {
    expect(await solveMilp(series, options)).toMatchObject(like(result));
  });

  describe.each(Object.keys(reports))('in %s', (library) => {
    test.each(saved.wiggleOrder)('wiggleOrder: $option', async ({ option, report }) => {
      failOnWarnings();
      expect(await reports[library](saved.table, option)).toMatchObject(like(report));
    });
  });
});

describe('specs', () => {
  test.each(specs.compiled)(
    'a compiled one with $about draws the same',
    async ({ spec, picture }) => {
      failOnWarnings();
      expect(JSON.stringify(spec)).toContain('"wigglestack"');
      expect(pictureOf(await run(spec))).toEqual(picture);
    },
  );

  test.each([
    ['without', compile],
    ['with', vegaWiggle.compile],
  ])('a frozen one draws the same %s the plugin', async (_, compileSpec) => {
    failOnWarnings();
    const { spec, picture } = specs.frozen;
    expect(pictureOf(await run(compileSpec(spec).spec))).toEqual(picture);
  });
});

test.each(Object.entries(links))("the demo's link %j opens what it did", (link, state) => {
  expect(parseLink(link)).toMatchObject(state);
});
