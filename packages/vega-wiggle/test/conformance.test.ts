import { changeset, parse, View, version } from 'vega';
import { version as liteVersion } from 'vega-lite';
import { expect, inject, test } from 'vitest';
import { describeAdapter } from 'wiggle-conformance';
import { compile, getWiggleOrder } from '../src/index.ts';
import { area, byHand, color, toRows, x } from './support/charts.ts';
import { itemsOf, pictureOf } from './support/picture.ts';

function specOf(series, wiggleOrder) {
  return area(wiggleOrder, {
    data: { name: 'table', values: toRows(series) },
    params: [
      { name: 'hidden', value: [] },
      { name: 'zoom', value: null },
      { name: 'hovered', value: false },
    ],
    transform: [{ filter: 'indexof(hidden, datum.name) < 0' }],
    mark: { fillOpacity: { expr: 'hovered ? 0.5 : 1' } },
    // Without `detail`, the plain charts to compare with fail on a series named `__proto__`.
    encoding: { x: { ...x, scale: { domainRaw: { expr: 'zoom' } } }, detail: color },
  });
}

async function drive(series, wiggleOrder, adjust = (spec) => spec) {
  let spec = {};
  let view = null;
  async function start(option) {
    view?.finalize();
    spec = adjust(specOf(series, option));
    view = await new View(parse(compile(spec).spec), { renderer: 'none' }).runAsync();
  }
  await start(wiggleOrder);
  return {
    picture: () => pictureOf(view),
    report: () => getWiggleOrder(view),
    userObjects: () => ({ ...spec, mark: { ...spec.mark, wiggleOrder: undefined } }),
    setWiggleOrder: start,
    setSeries(next) {
      const changes = changeset().remove(Boolean).insert(toRows(next));
      return view.change('table', changes).runAsync();
    },
    setHidden(name, hidden) {
      const others = view.signal('hidden').filter((other) => other !== name);
      return view.signal('hidden', hidden ? [...others, name] : others).runAsync();
    },
    zoom: (from, to) => view.signal('zoom', [from, to]).runAsync(),
    async hover() {
      await view.signal('hovered', true).runAsync();
      expect(itemsOf(view)[0].item.fillOpacity).toBe(0.5);
    },
    resize: () => view.width(500).runAsync(),
    destroy: () => void view.finalize(),
  };
}

test('the versions under test are the ones that run', () => {
  expect([version, liteVersion].map(Number.parseFloat).map(Math.floor)).toEqual([
    inject('major'),
    inject('major'),
  ]);
});

describeAdapter(`Vega-Lite ${liteVersion}`, {
  draw: ({ series, wiggleOrder }) => drive(series, wiggleOrder),
  drawAsListed: (series) =>
    drive(series, undefined, (spec) => byHand(spec, () => series.map(({ name }) => name))),
  nativeOrder: (names) => names.toSorted().reverse(),
});
