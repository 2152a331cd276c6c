import type { Axis, SeriesModel } from '../models.ts';

/** A series that ECharts stacks, and the dimensions in which it does. */
export interface Member {
  model: SeriesModel;
  value: string;
  position: string;
  /** The axis that it grows along, such as 'y'. */
  coordinate: string;
  byIndex: boolean;
}

/** Groups series as ECharts does: by `stack` alone, whatever their axes, from the baseline outwards. */
export function groupByStack(all: SeriesModel[], hasStackOrder: boolean): Map<string, Member[]> {
  const groups = new Map<string, Member[]>();
  for (const model of all) {
    const member = toMember(model);
    const name = String(model.get('stack'));
    if (member && !groups.get(name)?.push(member)) groups.set(name, [member]);
  }
  for (const members of groups.values()) {
    const [{ model }] = members;
    if (hasStackOrder && model.get('stackOrder') === 'seriesDesc' && !isPolarBar(model)) {
      members.reverse();
    }
  }
  return groups;
}

export function axisOf(series: SeriesModel, coordinate: string): Axis | undefined {
  const { coordinateSystem } = series;
  return coordinateSystem?.dimensions?.includes(coordinate)
    ? coordinateSystem.getAxis?.(coordinate)
    : undefined;
}

/** The dimension that places a series' items across the axis `coordinate`. */
export function positionOf(series: SeriesModel, coordinate: string): string | undefined {
  const across = series.coordinateSystem?.dimensions.find((other) => other !== coordinate);
  return series.getRawData().mapDimension(across);
}

/** These have a layout of their own, which ignores the stacked values. */
export function isPolarBar(series: SeriesModel): boolean {
  return series.subType === 'bar' && series.coordinateSystem?.type === 'polar';
}

function toMember(model: SeriesModel): Member | undefined {
  const data = model.getRawData();
  const value = model.get('stack') ? data.getCalculationInfo('stackedDimension') : undefined;
  const coordinate = value && data.getDimensionInfo(value)?.coordDim;
  if (!value || !coordinate) return undefined;
  const category = data.getCalculationInfo('stackedByDimension');
  const position = category ?? positionOf(model, coordinate);
  return position ? { model, value, position, coordinate, byIndex: !category } : undefined;
}
