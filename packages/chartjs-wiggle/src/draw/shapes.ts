import type { ChartMeta, Scale } from 'chart.js';
import { interceptBars, interceptPoints, type ParsedPoint } from '../internals.ts';
import type { Plan } from './plan.ts';

/** At one position, a border that is stacked up to `value` is drawn at `baseline + scale * value`. */
interface Column {
  baseline: number;
  scale: number;
}

type ColumnOf = (point: ParsedPoint) => Column | undefined;

/** Moves points and bars into their stack's shape as Chart.js places them. The data stays as it is. */
export class Shapes {
  private readonly byDataset = new Map<number, ColumnOf>();

  apply({ shape, positions, bands, group }: Plan): void {
    if (!shape) return;
    const columns = new Map<unknown, Column>();
    positions.forEach((position, t) => {
      columns.set(position, { baseline: shape.baseline[t], scale: shape.scale[t] });
    });
    const { axis } = group.indexScale;
    for (const { meta } of bands) {
      this.byDataset.set(meta.index, (point) => columns.get(point[axis]));
      this.intercept(meta);
    }
  }

  clear(): void {
    this.byDataset.clear();
  }

  /** The value at which a point's stack starts. */
  baselineAt(meta: ChartMeta, point: ParsedPoint): number {
    return this.columnAt(meta, point)?.baseline ?? 0;
  }

  private columnAt({ index }: ChartMeta, point: ParsedPoint): Column | undefined {
    return this.byDataset.get(index)?.(point);
  }

  private intercept(meta: ChartMeta): void {
    if (meta.type === 'bar') {
      interceptBars(meta, (point) => {
        const column = this.columnAt(meta, point);
        return column && scaleThrough(column, meta.vScale as Scale);
      });
    } else {
      interceptPoints(meta, (value, point) => {
        const column = this.columnAt(meta, point);
        return column ? column.baseline + column.scale * value : value;
      });
    }
  }
}

/** The value scale as one column of bars sees it, so that `minBarLength` and the like still work. */
function scaleThrough({ baseline, scale }: Column, real: Scale): Scale {
  return Object.assign(Object.create(real), {
    getPixelForValue: (value: number) => real.getPixelForValue(baseline + scale * value),
    getValueForPixel: (pixel: number) =>
      scale && ((real.getValueForPixel(pixel) as number) - baseline) / scale,
    // The lowest bar makes room for the grid line that it stands on.
    getLineWidthForValue: (value: number) =>
      baseline === 0 && scale > 0 ? real.getLineWidthForValue(value) : 0,
  });
}
