import { bisectRight, greatest, range } from 'd3-array';

export interface Spot {
  x: number;
  y: number;
}

const HEIGHT = 13;
const LETTER_WIDTH = 6.2;

/** Where a name has most room inside a band, if it fits. Points and borders are in pixels. */
export function placeLabel(
  name: string,
  points: number[],
  top: number[],
  bottom: number[],
): Spot | undefined {
  if (!top.some((y, t) => bottom[t] - y >= HEIGHT)) return undefined;
  const width = points[points.length - 1];
  const half = (name.length * LETTER_WIDTH) / 2 + 4;
  const at = (border: number[], x: number): number => {
    const t = bisectRight(points, x, 1, points.length - 1) - 1;
    const share = (x - points[t]) / (points[t + 1] - points[t]);
    return border[t] + (border[t + 1] - border[t]) * share;
  };
  const spots = range(half + 2, width - half - 2, 6).map((x) => {
    const xs = [...range(x - half, x + half, 3), x + half];
    const ceiling = Math.max(...xs.map((x) => at(top, x)));
    const floor = Math.min(...xs.map((x) => at(bottom, x)));
    return { x, y: (ceiling + floor) / 2, room: floor - ceiling };
  });
  const best = greatest(spots, ({ room }) => room);
  return best && best.room >= HEIGHT ? best : undefined;
}
