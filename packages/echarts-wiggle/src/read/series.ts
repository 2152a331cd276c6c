import type { Points } from 'wiggle-core/charts';
import type { SeriesModel } from '../models.ts';
import type { Refusal, Stack } from '../stack.ts';
import { nameOf } from './names.ts';
import { findObstacle } from './obstacles.ts';
import { lineUp, readDimension } from './points.ts';

/** A series that ECharts stacks, and the dimensions in which it does. */
interface Member {
  model: SeriesModel;
  value: string;
  position: string;
  /** The axis that it grows along, such as 'y'. */
  coordinate: string;
  byIndex: boolean;
}

/** Groups series as ECharts does: by `stack` alone, whatever their axes. */
export function readStacks(visible: SeriesModel[], hasStackOrder: boolean): (Stack | Refusal)[] {
  const groups = new Map<string, Member[]>();
  for (const model of visible) {
    const member = toMember(model);
    if (!member) continue;
    const name = String(model.get('stack'));
    const members = groups.get(name) ?? [];
    members.push(member);
    groups.set(name, members);
  }
  return Array.from(groups, ([name, members]) => {
    if (hasStackOrder && members[0].model.get('stackOrder') === 'seriesDesc') members.reverse();
    return readStack(name, members);
  });
}

function toMember(model: SeriesModel): Member | undefined {
  const data = model.getRawData();
  const value = model.get('stack') ? data.getCalculationInfo('stackedDimension') : undefined;
  if (!value) return undefined;
  const coordinate = data.getDimensionInfo(value).coordDim;
  const category = data.getCalculationInfo('stackedByDimension');
  const position =
    category ??
    data.mapDimension(model.coordinateSystem?.dimensions.find((other) => other !== coordinate));
  return position ? { model, value, position, coordinate, byIndex: !category } : undefined;
}

function readStack(name: string, members: Member[]): Stack | Refusal {
  const byIndex = members.some((member) => member.byIndex);
  const table = lineUp(members.map(readPoints), byIndex);
  if (typeof table === 'string') return { name, reason: table };
  for (const { model } of members) {
    const reason = findObstacle(model, table.rows);
    if (reason) return { name, reason };
  }
  return {
    key: `stack ${name}`,
    name,
    series: members.map(({ model }, s) => ({
      model,
      key: model.id,
      name: nameOf(model),
      values: table.rows[s],
    })),
    x: table.x,
    offset: 'zero',
    takesBaseline: false,
    direction: directionOf(members[0]),
  };
}

function readPoints({ model, position, value }: Member): Points {
  const data = model.getRawData();
  return { x: readDimension(data, position), values: readDimension(data, value) };
}

function directionOf({ model, coordinate }: Member): Stack['direction'] {
  const inverse = model.coordinateSystem?.getAxis?.(coordinate).inverse;
  if (coordinate === 'x') return inverse ? 'left' : 'right';
  return inverse ? 'down' : 'up';
}
