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
