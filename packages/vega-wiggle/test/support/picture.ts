/** The scene's items of one role, each with the path of names that leads to it. */
export function itemsOf(view, role = 'mark') {
  const visit = (mark, path) =>
    mark.items.flatMap((item) => {
      if (mark.role === role) return { item, path: `${path}${mark.name}` };
      const cell = mark.name?.endsWith('cell') ? `${item.x},${item.y}/` : '';
      return (item.items ?? []).flatMap((child) => visit(child, path + cell));
    });
  return visit(view.scenegraph().root, '');
}

/** What a view drew. A series is a name in one mark of one cell. */
export function pictureOf(view) {
  const drawn = new Map();
  for (const { item, path } of itemsOf(view)) {
    const key = `${path} ${item.datum.name ?? item.fill}`;
    drawn.set(key, [...(drawn.get(key) ?? []), item]);
  }
  const geometry = new Map();
  const identity = new Map();
  for (const [key, items] of drawn) {
    const places = items
      .map((item) => (item.defined === false ? [] : [item.x, item.y, item.x2, item.y2]))
      .map((place) => place.map((value) => Math.round(value * 1e7) / 1e7))
      .sort((a, b) => (a.join() < b.join() ? -1 : 1));
    geometry.set(key, places.flat());
    identity.set(
      key,
      items
        .map((item) => JSON.stringify([item.fill, item.stroke, item.tooltip, item.description]))
        .sort(),
    );
  }
  return { geometry, identity, legend: legendOf(view) };
}

export function legendOf(view) {
  return itemsOf(view, 'legend-label')
    .map(({ item }) => item)
    .sort((a, b) => a.mark.group.datum.index - b.mark.group.datum.index)
    .map(({ text }) => text);
}

/** The bands of a single view, read back from their pixels. A 100% stack is read in percent. */
export function drawingOf(view, horizontal) {
  const channel = horizontal ? 'x' : 'y';
  const scale = view.scale(channel);
  const isPercent = itemsOf(view, 'axis-label').some(({ item }) => `${item.text}`.endsWith('%'));
  const unit = isPercent ? 100 : 1;
  const items = itemsOf(view).map(({ item }) => item);
  const length = Math.max(...items.map(({ datum }) => datum.t)) + 1;
  const gaps = () => Array(length).fill(NaN);
  const bands = new Map();
  const values = new Map();
  for (const item of items) {
    const { name, t, v } = item.datum;
    if (!bands.has(name)) bands.set(name, { start: gaps(), end: gaps(), color: item.fill });
    if (!values.has(name)) values.set(name, gaps());
    values.get(name)[t] = v;
    if (item.defined === false) continue;
    const ends = [item[channel], item[`${channel}2`]].map((pixel) => scale.invert(pixel) * unit);
    const [low, high] = ends.sort((a, b) => a - b);
    [bands.get(name).start[t], bands.get(name).end[t]] = v < 0 ? [high, low] : [low, high];
  }
  return { bands, values, axis: scale.domain().map((end) => end * unit) };
}
