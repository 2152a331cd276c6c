import { sortWithin } from 'wiggle-core/charts';
import type { RiverModel } from '../models.ts';
import type { ArrangedStack } from '../stack.ts';

/** Lays a themeRiver out again in its new order, and scales what is in view to fill its frame. */
export function layOutRiver(river: RiverModel, { series, x, baseline }: ArrangedStack): void {
  const data = river.getData();
  const layers = river.getLayerSeries().map(({ indices }) => indices);
  if (!layers.length) return;
  const topDown = series.map(({ name }) => name).reverse();
  sortWithin(layers, topDown, ([first]) => data.getName(first));

  const lowestAt = baseline && new Map(Array.from(x ?? [], (time, t) => [time, baseline[t]]));
  let min = Infinity;
  let max = -Infinity;
  const tops = layers[0].map((item, t) => {
    const total = layers.reduce((sum, layer) => sum + data.get('value', layer[t]), 0);
    const lowest = lowestAt?.get(data.get('time', item)) ?? -total / 2;
    // A gap makes the total NaN, and ECharts then skips that time.
    if (total >= 0) {
      min = Math.min(min, lowest);
      max = Math.max(max, lowest + total);
    }
    return lowest + total;
  });

  const scale = frameHeight(river) / (max - min);
  tops.forEach((top, t) => {
    let y0 = (max - top) * scale;
    for (const layer of layers) {
      const y = data.get('value', layer[t]) * scale;
      data.setItemLayout(layer[t], { y0, y }, true);
      y0 += y;
    }
  });
}

function frameHeight(river: RiverModel): number {
  const { rect, boundaryGap } = river.getData().getLayout('layoutInfo');
  const isVertical = river.coordinateSystem?.getAxis?.().orient === 'vertical';
  return (isVertical ? rect.width : rect.height) - boundaryGap[0] - boundaryGap[1];
}
