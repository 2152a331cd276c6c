import { stack, stackOffsetExpand, stackOffsetWiggle, stackOrderInsideOut } from 'd3-shape';
import { describe, expect, it } from 'vitest';
import { stackOffsetMinWiggle, stackOrderWiggle } from '../src/d3.ts';
import { orderSeries, wiggleCost } from '../src/index.ts';
import { expectClose, walks } from './support/data.ts';
import { costByBorders, range } from './support/oracle.ts';

const series = walks(9, 30);
const rows = range(30).map((t) => series.map((values) => values[t]));
const stacker = () => stack().keys(range(9));
const orderOf = (layers) => layers.toSorted((a, b) => a.index - b.index).map(({ key }) => key);

function wiggleOf(layers, p) {
  const order = orderOf(layers);
  return costByBorders(series, order, { p, baseline: layers[order[0]].map(([low]) => low) });
}

describe('stack.order(stackOrderWiggle)', () => {
  it('stacks in the order of orderSeries, and leaves the series in the order of the keys', () => {
    const layers = stacker().order(stackOrderWiggle)(rows);
    const { order } = orderSeries(series);
    expect(order).not.toEqual(range(9));
    expect(layers).toEqual(stacker().order(order)(rows));
  });

  it('takes options, and rejects bad ones at once', () => {
    const options = { offset: 'normalize', pin: { top: [0] } };
    const layers = stacker().order(stackOrderWiggle.options(options)).offset(stackOffsetExpand)(
      rows,
    );
    expect(orderOf(layers)).toEqual(orderSeries(series, options).order);
    expect(() => stackOrderWiggle.options({ metod: 'auto' })).toThrow('unknown option "metod"');
  });

  it('takes no keys and no rows', () => {
    const streamer = () => stacker().order(stackOrderWiggle).offset(stackOffsetMinWiggle);
    expect(streamer().keys([])(rows)).toEqual([]);
    expect(orderOf(streamer()([]))).toEqual(range(9));
  });
});

describe('stack.offset(stackOffsetMinWiggle)', () => {
  it.each([1, 2])("gives a stream with less wiggle than d3's own at p = %i", (p) => {
    const options = { offset: 'wiggle', p };
    const ours = stacker()
      .order(stackOrderWiggle.options(options))
      .offset(stackOffsetMinWiggle.options({ p }))(rows);
    const theirs = stacker().order(stackOrderInsideOut).offset(stackOffsetWiggle)(rows);
    expectClose(wiggleOf(ours, p), wiggleCost(series, orderOf(ours), options));
    expect(wiggleOf(ours, p)).toBeLessThan(wiggleOf(theirs, p));
  });

  it('leaves a missing value as NaN, and stacks the next layer in its place', () => {
    const [a, b, c] = stack().keys(['a', 'b', 'c']).offset(stackOffsetMinWiggle)([{ a: 2, c: 4 }]);
    expect([a[0], b[0], c[0]].map(([low, high]) => [low, high])).toEqual([
      [-3, -1],
      [-1, Number.NaN],
      [-1, 3],
    ]);
  });
});
