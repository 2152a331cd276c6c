import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { afterAll, describe, expect, it } from 'vitest';
import { runCommand } from '../../src/cli/command.ts';

// Written order: a, b, c from the top. The calmest has the flat series lowest.
const series = { a: [10, 10, 10, 10], b: [9, 11, 9, 12], c: [2, 14, 3, 16] };
const values = Object.entries(series).flatMap(([name, ys]) => ys.map((y, x) => ({ name, x, y })));
const table = (separator, rows = values) =>
  [['name', 'x', 'y'], ...rows.map(Object.values)].map((row) => row.join(separator)).join('\n');
const encoding = {
  x: { field: 'x', type: 'quantitative' },
  y: { field: 'y', type: 'quantitative' },
  color: { field: 'name', type: 'nominal' },
};
const plain = { data: { values }, mark: 'area', encoding };
const marked = { ...plain, mark: { type: 'area', wiggleOrder: true } };
const named = { ...marked, data: { name: 'sales' } };

const folder = mkdtempSync(join(tmpdir(), 'vega-wiggle #'));
afterAll(() => rmSync(folder, { recursive: true }));

const asText = (content) => (typeof content === 'string' ? content : JSON.stringify(content));

function write(name, content) {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, asText(content));
  return file;
}

const run = (args, input = '') => runCommand(args, Readable.from([Buffer.from(asText(input))]));

async function freeze(args, input) {
  const { status, stdout, stderr } = await run(['freeze', ...args], input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).not.toContain('"wiggleOrder"');
  return JSON.parse(stdout);
}

/** The series from the baseline up, as Vega-Lite draws them without the plugin. */
async function drawnOrder(spec, rows = values) {
  const compiled = compile({ ...spec, data: { values: structuredClone(rows) } }).spec;
  const view = await new View(parse(compiled), { renderer: 'none' }).runAsync();
  return view
    .data(compiled.marks[0].from.facet.data)
    .filter(({ x }) => x === 0)
    .sort((a, b) => a.y_start - b.y_start)
    .map(({ name }) => name)
    .join('');
}

describe('vega-wiggle freeze', () => {
  it('prints a plain spec that stacks in the best order', async () => {
    expect(await drawnOrder(plain)).toBe('cba');
    const frozen = await freeze([write('marked.json', marked)]);
    expect(await drawnOrder(frozen)).toBe('abc');
    expect(frozen.data).toEqual({ values });
  });

  it.each([[[]], [['-']]])('reads standard input, given %j', async (args) => {
    const spec = { ...plain, usermeta: { wiggleOrder: true } };
    expect(await drawnOrder(await freeze(args, spec))).toBe('abc');
  });

  it('reads past a byte order mark', async () => {
    const text = `\uFEFF${JSON.stringify(marked)}`;
    expect(await freeze([write('bom.json', text)])).toEqual(await freeze([], text));
  });

  it('prints a spec without the option as it is, and says so', async () => {
    const { status, stdout, stderr } = await run(['freeze'], plain);
    expect([status, JSON.parse(stdout)]).toEqual([0, plain]);
    expect(stderr).toContain('--option true');
  });

  it('keeps warnings out of the spec', async () => {
    const { status, stdout, stderr } = await run(['freeze', '--option', '["z"]'], plain);
    expect([status, JSON.parse(stdout).data]).toEqual([0, { values }]);
    expect(stderr).toContain('"z"');
  });

  it.each([[['--help']], [['freeze', '-h']]])('prints its usage, given %j', async (args) => {
    const { status, stdout } = await run(args);
    expect(status).toBe(0);
    expect(stdout).toMatch(/freeze.*--option.*--data/s);
  });

  it.each([
    ['true', plain, 'abc'],
    ['upwardsOpt', plain, 'abc'],
    ['{"pin": {"top": ["a"]}}', marked, 'bca'],
    ['["b", "a"]', { ...plain, config: { area: { wiggleOrder: true } } }, 'bac'],
  ])('lets --option %s decide', async (option, spec, order) => {
    expect(await drawnOrder(await freeze(['--option', option], spec))).toBe(order);
  });

  it('reads a relative URL from the folder of the spec, and leaves it as written', async () => {
    write('data/rows.csv', table(','));
    const data = { url: '../data/rows.csv' };
    const frozen = await freeze([relative('.', write('specs/url.json', { ...marked, data }))]);
    expect([frozen.data, await drawnOrder(frozen)]).toEqual([data, 'abc']);
  });

  it('reads a URL in standard input from the current folder', async () => {
    const data = { url: relative('.', write('rows.json', values)) };
    expect(await drawnOrder(await freeze([], { ...marked, data }))).toBe('abc');
  });

  it.each([
    ['named.json', values],
    ['named.csv', table(',')],
    ['a=b.TSV', table('\t')],
  ])('orders by the named data in %s, and does not print them', async (name, content) => {
    const frozen = await freeze(['--data', `sales=${write(name, content)}`], named);
    expect(frozen).not.toHaveProperty('datasets');
    expect([frozen.data, await drawnOrder(frozen)]).toEqual([named.data, 'abc']);
  });

  it.each([
    [{ a: 1, b: 2, c: 3 }, '123'],
    [{ a: '01', b: '02', c: '03' }, '010203'],
  ])('keeps the type of the names %j in a CSV file', async (names, order) => {
    const rows = values.map((row) => ({ ...row, name: names[row.name] }));
    const frozen = await freeze(['--data', `sales=${write('codes.csv', table(',', rows))}`], named);
    expect(await drawnOrder(frozen, rows)).toBe(order);
  });

  it("keeps the spec's own data sets", async () => {
    const datasets = { sales: values };
    expect((await freeze([], { ...named, datasets })).datasets).toEqual(datasets);
  });

  it('warns of named data that only some views lack', async () => {
    const { status, stderr } = await run(['freeze'], { vconcat: [marked, named] });
    expect(status).toBe(0);
    expect(stderr).toContain('--data sales=<file>');
  });

  const withUrl = (url) => ({ ...marked, data: { url } });

  it.each([
    ['no command', [], '', 'no command given'],
    ['another command', ['thaw'], '', 'unknown command "thaw"'],
    ['an unknown flag', ['freeze', '--fast'], '', '--fast'],
    ['two specs', ['freeze', 'a.json', 'b.json'], '', '"b.json"'],
    ['a missing spec', ['freeze', 'absent.json'], '', 'cannot read absent.json: no such file'],
    ['broken JSON', ['freeze'], '{\n"mark": \n}', 'standard input is not valid JSON'],
    ['JSON that is no spec', ['freeze'], [], 'not a Vega-Lite spec'],
    ['a Vega spec', ['freeze'], { marks: [] }, 'is a Vega spec'],
    [
      'a spec without a mark',
      ['freeze'],
      { data: { values: Array(99).fill(values) } },
      'Invalid spec',
    ],
    ['a broken option', ['freeze', '--option', '{pin'], plain, '--option is not valid JSON'],
    ['a mistyped option', ['freeze', '--option', 'fastest'], plain, '"fastest"'],
    [
      'a mistyped option in the spec',
      ['freeze'],
      { ...plain, usermeta: { wiggleOrder: { pim: 1 } } },
      'pim',
    ],
    ['a missing data file', ['freeze'], withUrl('absent.csv'), 'absent.csv: no such file'],
    [
      'a broken data file',
      ['freeze'],
      withUrl(write('cut.json', '[{')),
      'cut.json is not valid JSON',
    ],
    ['named data left out', ['freeze'], named, '--data sales=<file>'],
    [
      'data under another name',
      ['freeze', '--data', 'x=x.csv'],
      named,
      'named "x"; it has "sales"',
    ],
    ['data without a name', ['freeze', '--data', 'x.csv'], named, '--data takes name=file'],
    [
      'an expression that throws',
      ['freeze'],
      { ...marked, transform: [{ filter: 'datum.no.such' }] },
      'such',
    ],
  ])('fails with one line on %s', async (_, args, input, cause) => {
    const { status, stdout, stderr } = await run(args, input);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^vega-wiggle: .{1,600}\n$/);
    expect(stderr).toContain(cause);
  });
});
