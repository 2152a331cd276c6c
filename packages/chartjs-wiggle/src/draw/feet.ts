import type { ChartMeta, Element, Point, Scale } from 'chart.js';
import { getPoints, moveLikePoint } from '../internals.ts';
import { type Mode, modeOf, type Plan } from './plan.ts';
import type { Shapes } from './shapes.ts';

/** The place on the baseline beneath a point. Only its coordinate on the value axis is set. */
type Foot = Partial<Point>;

/** The baseline of shifted stacks, as points that Chart.js animates along with the lines. */
export class Feet {
  private current = new Map<Element | string, Foot>();
  private earlier = new Map<Element | string, Foot>();

  /** Starts an update. Feet that it does not place again are dropped. */
  advance(): void {
    this.earlier = this.current;
    this.current = new Map();
  }

  /** Sends the feet of a line's points to the baseline. Returns their pixels, as they move. */
  place(meta: ChartMeta, { group }: Plan, shapes: Shapes, mode: Mode): (index: number) => number {
    const { axis } = group.valueScale;
    const scale: Scale = group.valueScale;
    const feet = getPoints(meta).map((point, index) => {
      const element = meta.data[index];
      // A point takes its foot along as data slides by. One without takes over from another line.
      const place = `${group.key} ${point[group.indexScale.axis]}`;
      const foot = this.earlier.get(element) ?? {
        [axis]: this.earlier.get(place)?.[axis] ?? scale.getBasePixel(),
      };
      this.current.set(element, foot).set(place, foot);
      const pixel = scale.getPixelForValue(shapes.baselineAt(meta, point));
      moveLikePoint(meta, index, foot, { [axis]: pixel }, modeOf(mode, meta));
      return foot;
    });
    return (index) => feet[index]?.[axis] as number;
  }
}
