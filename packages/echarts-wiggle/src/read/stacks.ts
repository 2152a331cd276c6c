import type { Points } from 'wiggle-core/charts';
import type { FactFinder } from '../facts/index.ts';
import type { SeriesModel } from '../models.ts';
import type { SeriesStack } from '../stack.ts';
import { axisOf, groupByStack, isPolarBar, type Member } from './members.ts';
import { nameOf } from './names.ts';
import { lineUpByIndex, lineUpByPosition, readDimension } from './points.ts';

/** Reads the series that share a `stack`. */
export function readStacks(
  all: SeriesModel[],
  hasStackOrder: boolean,
  facts: FactFinder,
): SeriesStack[] {
  const groups = [...groupByStack(all, hasStackOrder)].map(([name, members]) => {
    const lineUp = members.some(({ byIndex }) => byIndex) ? lineUpByIndex : lineUpByPosition;
    return { name, members, ...lineUp(members.map(readPoints)) };
  });
  return facts.ofStacks(groups).map(({ series, ...stackFacts }, g) => {
    const { name, members, x, rows } = groups[g];
    return {
      ...stackFacts,
      key: `stack ${name}`,
      name,
      series: members.map(({ model }, s) => ({
        ...series[s],
        model,
        key: model.id,
        name: nameOf(model),
        values: rows[s].values,
        pointOf: rows[s].pointOf,
      })),
      x,
      offset: 'zero',
      coordinate: members[0].coordinate,
      direction: directionOf(members[0]),
      isRigid: members.some(({ model }) => isPolarBar(model)),
    };
  });
}

function readPoints({ model, position, value }: Member): Points {
  const data = model.getRawData();
  return { x: readDimension(data, position), values: readDimension(data, value) };
}

function directionOf({ model, coordinate }: Member): SeriesStack['direction'] {
  const inverse = axisOf(model, coordinate)?.model.get('inverse');
  if (coordinate === 'x') return inverse ? 'left' : 'right';
  return inverse ? 'down' : 'up';
}
