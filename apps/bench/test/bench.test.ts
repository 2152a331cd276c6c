import { describe, expect, it } from 'vitest';
import { orderSeries, wiggleCost } from 'wiggle-core';
import { randomWalks } from '../src/data/synthetic.ts';
import { vegaSets } from '../src/data/vega.ts';
import { denseUpwardsOpt } from '../src/dense.ts';
import { loadPlainCore, METHODS, ours } from '../src/methods.ts';
import { withBlock } from '../src/report/publish.ts';

describe('the methods that the benchmark compares', () => {
  const series = randomWalks(25, 60);

  it('include a dense UpwardsOpt that makes the same moves as ours', () => {
    expect(denseUpwardsOpt(series)).toEqual(orderSeries(series, { method: 'upwardsOpt' }).order);
  });

  it('include the plain kernel, with the same result', () => {
    expect(ours({}, loadPlainCore())(series)).toEqual(orderSeries(series).order);
  });

  it('all return an order, and none beats the optimum of real data', () => {
    const unemployment = vegaSets().get('unemployment');
    const { cost } = orderSeries(unemployment, { method: 'exact' });
    for (const method of Object.values(METHODS)) {
      expect(wiggleCost(unemployment, method(unemployment))).toBeGreaterThanOrEqual(cost);
    }
  });
});

describe('withBlock(page, name, markdown)', () => {
  it('replaces that block alone', () => {
    const page = 'a <!-- one -->old<!-- end --> b <!-- two -->kept<!-- end -->';
    expect(withBlock(page, 'one', '$1')).toBe(
      'a <!-- one -->\n\n$1\n\n<!-- end --> b <!-- two -->kept<!-- end -->',
    );
  });
});
