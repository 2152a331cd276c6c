import { describe, expect, test } from 'vitest';
import { bandOf, expectHeights, visibleThickness } from '../drawing.ts';
import type { Feature, Scene, SceneSeries } from '../driver.ts';
import { bestOrder, obeys, sampleSeries } from '../oracle.ts';
import { captureWarnings } from '../warnings.ts';
import { drawingOf, namesOf, orderOf, type Stage } from './stage.ts';

/** A feature that ties one of five series to the place in which it is written. */
interface Fact {
  title: string;
  place: number;
  needs?: Feature[];
  scene?: Partial<Scene>;
  /** What that series has. */
  looks?(values: number[]): Partial<SceneSeries>;
  /** The axis that cuts that series off, and no other. */
  axis?(rows: number[][]): Scene['axis'];
}

const BARS: Partial<Scene> = { mark: 'bar' };
const totals = (rows: number[][]): number[] =>
  rows[0].map((_, t) => rows.reduce((sum, row) => sum + row[t], 0));
const late = (values: number[]): number[] => values.map((value, t) => (t < 3 ? NaN : value));

const FACTS: Fact[] = [
  ...['transparent', '#ffffff00', 'rgba(0, 0, 0, 0.0)', 'hsla(0, 0%, 0%, 0)'].map((color) => ({
    title: `a bar in ${color} that lifts the others`,
    place: 0,
    scene: BARS,
    looks: () => ({ color }),
  })),
  { title: 'a clear area between others', place: 2, looks: () => ({ color: 'transparent' }) },
  {
    title: 'a line without a fill under areas',
    place: 0,
    needs: ['mark'],
    looks: () => ({ mark: 'line' }),
  },
  {
    title: 'a line on top of bars',
    place: 4,
    needs: ['mark'],
    scene: BARS,
    looks: () => ({ mark: 'line' }),
  },
  { title: 'a round cap', place: 4, needs: ['cap'], scene: BARS, looks: () => ({ cap: true }) },
  {
    title: 'a round cap on horizontal bars',
    place: 4,
    needs: ['cap'],
    scene: { ...BARS, horizontal: true },
    looks: () => ({ cap: true }),
  },
  {
    title: 'a label with the total',
    place: 4,
    needs: ['total'],
    scene: BARS,
    looks: () => ({ total: true }),
  },
  {
    title: 'a marker on stacked values',
    place: 2,
    needs: ['marker'],
    looks: () => ({ marker: true }),
  },
  {
    title: 'an area that starts late',
    place: 4,
    needs: ['gaps'],
    looks: (values) => ({ values: late(values) }),
  },
  {
    title: 'an area that is drawn across a gap',
    place: 4,
    needs: ['gaps', 'spanGaps'],
    looks: (values) => ({ values: values.with(5, NaN), spanGaps: true }),
  },
  {
    title: 'what a fixed maximum cuts off',
    place: 4,
    axis: (rows) => ({ min: 0, max: Math.max(...totals(rows.slice(0, 4))) }),
  },
  {
    title: 'what a fixed minimum cuts off',
    place: 0,
    axis: (rows) => ({ min: Math.min(...rows[0]) }),
  },
];

const SEEDS = Array.from({ length: 50 }, (_, i) => i + 1);

export function testSafeguards(stage: Stage): void {
  for (const fact of FACTS.filter(({ needs = [] }) => stage.has(...needs))) {
    describe(fact.title, () => testFact(stage, fact));
  }

  const series = stage.listed(sampleSeries());
  const written = namesOf(series);

  test('a plain chart has nothing held', async () => {
    expect(await (await stage.draw(series, true)).report()).toMatchObject([{ held: [] }]);
  });

  test.runIf(stage.has('cap'))('round corners on every bar hold none', async () => {
    const capped = series.map((one) => ({ ...one, cap: true }));
    const chart = await stage.drawScene({ ...BARS, series: capped, wiggleOrder: true });
    expect(await chart.report()).toMatchObject([{ order: bestOrder(series), held: [] }]);
  });

  test('gaps in bars hold nothing', async () => {
    const gapped = series.with(4, { ...series[4], values: late(series[4].values) });
    const chart = await stage.drawScene({ ...BARS, series: gapped, wiggleOrder: true });
    expect(await chart.report()).toMatchObject([{ order: bestOrder(gapped), held: [] }]);
  });

  test('an axis that cuts off nothing holds nothing', async () => {
    const chart = await stage.drawScene({ series, axis: { min: 0, max: 1000 }, wiggleOrder: true });
    expect(await chart.report()).toMatchObject([{ order: bestOrder(series), held: [] }]);
  });

  test('an automatic axis cuts off no band that it showed', async () => {
    const steady = stage.listed([
      { name: 'A', values: [1, 13, 2, 15, 3] },
      { name: 'B', values: [80, 80, 80, 80, 80] },
    ]);
    const chart = await stage.draw(steady, true);
    const drawing = await drawingOf(chart);
    expect(await orderOf(chart)).toEqual(namesOf(steady).reverse());
    expectHeights(
      drawing,
      visibleThickness(drawing, steady[1].name),
      steady[1].values,
      'thickness',
    );
  });

  test.runIf(stage.has('log'))('a logarithmic axis holds every series, in silence', async () => {
    const warnings = captureWarnings();
    const scene = { series, axis: { log: true } };
    const chart = await stage.drawScene({ ...scene, wiggleOrder: true });
    const plain = await stage.drawScene(scene);
    expect((await chart.picture()).geometry).toEqual((await plain.picture()).geometry);
    expect((await chart.report())[0].held.map(({ name }) => name)).toEqual(written);
    expect(warnings.filter((warning) => warning.includes('wiggle'))).toEqual([]);
  });

  test('no zero is drawn on the far side of the baseline', async () => {
    for (const seed of SEEDS.slice(0, 4)) {
      const signed = stage.listed(sampleSeries(seed, 6)).map(({ name, values }, s) => ({
        name,
        values: values.map((value, t) => (s > 3 ? -value : s > 0 && t % 4 === 0 ? 0 : value)),
      }));
      // This order asks for the negative series first.
      const drawing = await drawingOf(await stage.draw(signed, seed > 1 || 'reverse'));
      const lowest = signed.slice(0, 4).flatMap(({ name }) => bandOf(drawing, name).end);
      expect(Math.min(...lowest)).toBeGreaterThan(-1);
    }
  });

  test('a pin overrules only the safeguard that it contradicts', async () => {
    const spaced = series.map((one, s) =>
      s === 0 || s === 3 ? { ...one, color: 'transparent' } : one,
    );
    const wiggleOrder = { pin: { bottom: [written[1]] } };
    const [{ order, held }] = await (
      await stage.drawScene({ ...BARS, series: spaced, wiggleOrder })
    ).report();
    expect([order[0], ...order.slice(3)]).toEqual([written[1], ...written.slice(3)]);
    expect(held.map(({ name }) => name)).toEqual([written[3]]);
  });
}

function testFact(stage: Stage, fact: Fact): void {
  const { scene, name, free, guarded } = stageFact(stage, fact);
  const written = namesOf(scene.series);

  test('is drawn as written and listed as held, in silence, while the rest is ordered', async () => {
    const warnings = captureWarnings();
    const chart = await stage.drawScene({ ...scene, wiggleOrder: true });
    expect(await chart.report()).toMatchObject([
      { order: guarded, held: [{ name, reason: expect.stringMatching(/\w/) }] },
    ]);
    const drawing = await drawingOf(chart);
    const plain = await drawingOf(await stage.drawScene(scene));
    expectHeights(drawing, bandOf(drawing, name).end, bandOf(plain, name).end, name);
    expect(warnings).toEqual([]);
  });

  test('moves no other series when it is hidden or shown', async () => {
    const chart = await stage.drawScene({ ...scene, wiggleOrder: { minGain: 0 } });
    await chart.setHidden(name, true);
    expect(await orderOf(chart)).toEqual(guarded.filter((other) => other !== name));
    await chart.setHidden(name, false);
    expect(await orderOf(chart)).toEqual(guarded);
  });

  test('holds in a simple order, and yields to a fixed one, a pin and safeguards: false', async () => {
    const orderWith = async (wiggleOrder: unknown): Promise<string[]> =>
      orderOf(await stage.drawScene({ ...scene, wiggleOrder }));
    const { place } = fact;
    const reversed = [
      ...written.slice(0, place).reverse(),
      name,
      ...written.slice(place + 1).reverse(),
    ];
    expect(await orderWith('reverse')).toEqual(reversed);
    expect(await orderWith(free)).toEqual(free);
    expect(await orderWith({ safeguards: false })).toEqual(free);
    const [end, at] = place === 0 ? ['top', -1] : ['bottom', 0];
    expect((await orderWith({ pin: { [end]: [name] } })).at(at)).toBe(name);
  });
}

/** A scene with the fact, whose best order moves that series, and whose others gain by moving. */
function stageFact(
  stage: Stage,
  { place, scene, looks, axis }: Fact,
): { scene: Scene; name: string; free: string[]; guarded: string[] } {
  for (const seed of SEEDS) {
    const series: SceneSeries[] = stage.listed(sampleSeries(seed));
    series[place] = { ...series[place], ...looks?.(series[place].values) };
    const { name } = series[place];
    const written = namesOf(series);
    const isHeld = (order: string[]): boolean => obeys(order, { inPlace: [name] }, written);
    const free = bestOrder(series);
    const guarded = bestOrder(series, {}, isHeld);
    if (isHeld(free) || `${guarded}` === `${written}`) continue;
    const rows = series.map(({ values }) => values);
    return { scene: { ...scene, series, axis: axis?.(rows) }, name, free, guarded };
  }
  throw new Error('No sample is tempted to move that series');
}
