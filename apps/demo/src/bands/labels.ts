import { greatest, range } from 'd3-array';

export interface Spot {
  x: number;
  y: number;
}

const HEIGHT = 13;
const LETTER_WIDTH = 6.2;

/** Where a name has most room inside a band, if it fits. Borders are in pixels from the top. */
export function placeLabel(
  name: string,
  top: number[],
  bottom: number[],
  width: number,
): Spot | undefined {
  if (!top.some((y, t) => bottom[t] - y >= HEIGHT)) return undefined;
  const half = (name.length * LETTER_WIDTH) / 2 + 4;
  const at = (border: number[], x: number): number => {
    const position = (x / width) * (border.length - 1);
    const t = Math.min(Math.floor(position), border.length - 2);
    return border[t] + (border[t + 1] - border[t]) * (position - t);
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
