import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { execa } from 'execa';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { expect, it } from 'vitest';
import { here, recipe } from './support/manual.ts';
import { before, upwards } from './support/visits.ts';

const rows = before.long.map((row) => ({ ...row, day: row.day.toISOString().slice(0, 19) }));
const chart = {
  mark: { type: 'area' },
  encoding: {
    color: { field: 'source', type: 'nominal' },
    x: { field: 'day', type: 'temporal' },
    y: { field: 'visits', type: 'quantitative' },
  },
};

/** Runs a recipe's command in a folder with these files, and returns the spec that it writes. */
async function runRecipe(title, files) {
  const cwd = join(here, '.cache', title);
  mkdirSync(cwd, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const { code } = recipe(title).find(({ language }) => language === 'sh');
  // pnpm links no command that is built after the install, so npx would not find it.
  const folder = join(here, 'node_modules/vega-wiggle');
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const command = code.replace('npx vega-wiggle', `node "${join(folder, bin['vega-wiggle'])}"`);
  expect((await execa(command, { cwd, shell: true })).stderr).toBe('');
  return JSON.parse(readFileSync(join(cwd, 'calm.json'), 'utf8'));
}

/** The order that Vega-Lite draws without the plugin. */
async function drawnOrder(spec) {
  const view = await new View(parse(compile(spec).spec), { renderer: 'none' }).runAsync();
  const { items } = view.scenegraph().root.items[0].items.find(({ name }) => name === 'pathgroup');
  return upwards(items.map((group) => [group.datum.source, group.items[0].items[0].y]));
}

it("Altair gets back a spec that Vega-Lite's schema accepts, in the best order", async () => {
  // The form in which Altair saves a chart of a data frame.
  const spec = {
    config: { view: { continuousWidth: 300, continuousHeight: 300 } },
    data: { name: 'data-5f2c' },
    ...chart,
    usermeta: { wiggleOrder: true },
    $schema: 'https://vega.github.io/schema/vega-lite/v6.1.0.json',
    datasets: { 'data-5f2c': rows },
  };
  const calm = await runRecipe('Altair', { 'chart.json': JSON.stringify(spec) });
  const schema = createRequire(import.meta.url)('vega-lite/vega-lite-schema.json');
  const ajv = new Ajv({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  const unitSchema = { ...schema, $ref: '#/definitions/TopLevelUnitSpec' };
  expect(ajv.validate(unitSchema, calm), ajv.errorsText()).toBe(true);
  expect(calm.datasets).toEqual(spec.datasets);
  expect(await drawnOrder(calm)).toEqual(before.best);
});

it('Deneb gets back a spec that stacks its own rows in the best order', async () => {
  const calm = await runRecipe('Deneb', {
    'chart.json': JSON.stringify({ data: { name: 'dataset' }, ...chart }),
    'visits.csv': [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n'),
  });
  expect(calm).not.toHaveProperty('datasets');
  expect(await drawnOrder({ ...calm, datasets: { dataset: rows } })).toEqual(before.best);
});
