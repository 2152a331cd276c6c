import {
  type ChartStack,
  type Orderer,
  readSettings,
  type WiggleOrderSettings,
} from 'wiggle-core/charts';
import { addFacts } from './facts.ts';
import type { Solution } from './layout.ts';
import type { Palette } from './palette.ts';
import type { Parameters } from './parameters.ts';
import { lineUp } from './points.ts';
import { readSeries } from './series.ts';
import type { Table } from './table.ts';

/** What a stack remembers from one run to the next. */
export interface StackState {
  orderer: Orderer;
  palette: Palette;
}

/** The option in force. A stack that shares another view's order takes that as a fixed one. */
export function optionOf({ wiggleOrder = true, share }: Parameters): unknown {
  if (share === undefined) return wiggleOrder;
  return share && { ...readSettings(wiggleOrder), order: share.series.map(({ name }) => name) };
}

/** Asks core for the table's order. Throws where no order would be true to the chart. */
export function solve(
  { orderer, palette }: StackState,
  { order, safeguards = true }: WiggleOrderSettings,
  table: Table,
  parameters: Parameters,
): Solution | undefined {
  const { groupby = [], domain, offset = 'zero', facts, share } = parameters;
  const track = lineUp(table.points, groupby, domain);
  const { series, isRankedAnew } = readSeries(table, track.points.length, parameters);
  if (isRankedAnew && safeguards && !order) {
    throw new Error('its own order (`order` or `sort`) changes from point to point');
  }

  const name = nameOf(parameters);
  if (facts?.warns && safeguards && typeof order !== 'object' && series.length > 1) {
    orderer.refuse(facts.hold as string, name);
  }
  const stack: ChartStack = {
    ...addFacts(series, table, parameters),
    key: 'stack',
    name,
    series,
    offset,
    cannotDraw: cannotDraw(parameters),
    x: track.x,
    breaks: track.breaks,
  };
  palette.steady(series);
  const names = [...series, ...(share?.series ?? [])].map((one) => one.name);
  const [arrangement] = orderer.arrange([stack], names);
  const isTied = !isRankedAnew && Boolean(facts?.hold || facts?.log);
  return arrangement && { series, track, arrangement, isTied };
}

export function nameOf({ field, name = field?.fname ?? 'stack' }: Parameters): string {
  return name;
}

/** Without facts, nothing says that the scale of a 100% stack would fit other heights. */
function cannotDraw({ facts, fixedBaseline, offset }: Parameters): ChartStack['cannotDraw'] {
  const isFixed = fixedBaseline || (!facts && offset === 'normalize');
  return isFixed ? noShapes('the chart cannot draw one') : facts?.cannotDraw;
}

export function noShapes(reason?: string): ChartStack['cannotDraw'] {
  return { zero: reason, normalize: reason, center: reason, wiggle: reason };
}
