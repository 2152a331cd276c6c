import { describe, expect, it } from 'vitest';
import { lowerBound, orderSeries, stackBaseline, wiggleCost } from '../../src/index.ts';

const pair = [
  [1, 2],
  [3, 4],
];

describe.each([
  ['orderSeries', orderSeries],
  ['lowerBound', lowerBound],
  ['wiggleCost', (series, options) => wiggleCost(series, [0, 1], options)],
  ['stackBaseline', (series, options) => stackBaseline(series, [0, 1], options)],
])('%s', (_, call) => {
  it.each([
    [
      [
        [1, 2],
        [3, Infinity],
      ],
      'series 1 has Infinity at position 1',
    ],
    [
      [
        [-Infinity, 2],
        [3, 4],
      ],
      'series 0 has -Infinity at position 0',
    ],
    [
      [
        [1, '2'],
        [3, 4],
      ],
      'series 0 has "2" at position 1',
    ],
    [
      [
        [1, 2],
        [true, 4],
      ],
      'series 1 has true at position 0',
    ],
    [[[1, 2], BigInt64Array.of(3n, 4n)], 'series 1 has 3n at position 0'],
    [[[1, 2], [3]], 'series 1 has length 1, but series 0 has 2'],
    [[[1, 2], 'ab'], 'series 1 must be an array, not "ab"'],
    [[null, [1]], 'series 0 must be an array, not null'],
    [{ a: [1] }, 'series must be an array of arrays'],
  ])('names what is wrong with bad series (%#)', (series, message) => {
    expect(() => call(series)).toThrow(message);
  });

  it.each([
    [{ methd: 'auto' }, 'unknown option "methd"; use method, objective'],
    [{ constructor: 1 }, 'unknown option "constructor"'],
    [{ method: 'best' }, 'method must be one of "auto", "upwardsOpt"'],
    [{ p: 1.5 }, 'p must be a positive integer, not 1.5'],
    [{ p: 0 }, 'p must be a positive integer, not 0'],
    [{ weighted: 1 }, 'weighted must be one of true, false, not 1'],
    [{ objective: { wiggle: -1 } }, 'objective.wiggle must be a finite number of 0 or more'],
    [{ objective: { flat: 1 } }, 'unknown option "objective.flat"'],
    [{ objective: { wiggle: 0 } }, 'objective must be a mix with a weight above 0'],
    [{ pin: { top: [2] } }, 'pin holds 2, no index of the 2 series'],
    [{ pin: { top: [0], bottom: [0] } }, 'pin holds series 0 twice'],
    [{ pin: [0] }, 'pin must be an object'],
    [{ previous: ['a'] }, 'previous holds "a"'],
    [{ minGain: 5 }, 'minGain must be a number from 0 to 1, not 5'],
    [{ timeLimitMs: Number.NaN }, 'timeLimitMs must be a number of 0 or more, not NaN'],
    [{ x: [1] }, 'x has length 1, but the series have 2'],
    [{ x: [2, 2] }, 'x has 2 at position 1'],
    ['auto', 'options must be an object, not "auto"'],
  ])('names what is wrong with the options %j', (options, message) => {
    expect(() => call(pair, options)).toThrow(message);
  });

  it('refuses too much data without reading it', () => {
    expect(() => call(Array(20_001).fill(['bad']))).toThrow('exceed the limit of 20000 series');
    expect(() => call(Array(3).fill(Array(1e7)))).toThrow('25000000 values');
  });
});
