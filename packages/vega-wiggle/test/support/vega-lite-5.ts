// Vega-Lite 5's bundle would `require` the Vega installed beside it, which is version 6.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import * as vega from 'vega-5';

const source = readFileSync(createRequire(import.meta.url).resolve('vega-lite-5'), 'utf8');
const bundle = {};
compileFunction(source, ['exports', 'module', 'require'])(bundle, {}, () => vega);

export const { compile, normalize, version } = bundle;
