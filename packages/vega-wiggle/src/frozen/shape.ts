import { axesOf, rulesOf } from '../compiled/channels.ts';
import { literal } from '../compiled/expressions.ts';
import { PERCENT_FORMAT } from '../compiled/shape.ts';
import { isInCell, type StackedMark } from '../compiled/trace.ts';
import type { ChannelDef, Unit } from '../lite/units.ts';
import type { Layout } from '../transform/layout.ts';
import { warn } from '../warn.ts';
import {
  addDetail,
  editStackTransform,
  hiddenTitle,
  setChannel,
  setMarkProperties,
} from './edit.ts';
import { pointKey, readPointKey } from './keys.ts';
import { membersOf, type Solved } from './solved.ts';

type StackOffset = Exclude<Layout['offset'], 'wiggle'>;

/** Writes the offset that the option asks for into the units of a stack. */
export function freezeShape(solved: Solved): void {
  const { offset, placements, series } = solved.layout;
  if (!placements) return;
  const members = membersOf(solved);
  // Vega's own offsets turn negative values over.
  const isSigned = series.some(({ values }) => values.some((value) => value < 0));
  // And Vega-Lite centres each cell of a layered facet by itself.
  const needsBaseline =
    offset === 'wiggle' || (offset === 'center' && (isSigned || isInCell(solved.leader)));

  if (needsBaseline && !members.some(isClippedToStack)) {
    if (offset === 'wiggle') warn('the frozen wiggle baseline fits only the present data');
    for (const mark of members) shiftToBaseline(solved, mark);
  } else if (isSigned) {
    warn(
      `offset "${offset}" needs the plugin for negative values; the frozen spec has only the order`,
    );
  } else {
    if (offset === 'wiggle')
      warn('bars with round corners are frozen centred, without their wiggle baseline');
    const nearest = offset === 'wiggle' ? 'center' : offset;
    for (const mark of members) setOffset(solved.units[mark.tag.index], mark, nearest);
  }
}

/** Bars with round corners are clipped by a group that no property of theirs moves. */
function isClippedToStack({ groups, view, paths }: StackedMark): boolean {
  return !paths && groups.at(-1) !== view;
}

function setOffset(unit: Unit, mark: StackedMark, offset: StackOffset): void {
  const isExplicit = editStackTransform(unit, mark, (stack) => [{ ...stack, offset }]);
  if (!isExplicit) editValueChannel(unit, mark, () => ({ stack: offset }));
  if (offset !== 'normalize') return;

  editValueChannel(unit, mark, ({ axis }) => ({
    axis: axis === null ? null : { ...axis, format: PERCENT_FORMAT },
  }));
  // Vega-Lite would now describe each row by its share, and the live chart has its value.
  for (const channel of isExplicit ? [] : ['tooltip', 'description']) {
    const [{ signal } = {}] = rulesOf(mark, [channel]);
    if (signal && !unit.encoding[channel]) setMarkProperties(unit, { [channel]: { expr: signal } });
  }
}

/** Stacks from zero, and moves each row by its point's baseline as the value scale measures that. */
function shiftToBaseline({ layout, units, leader }: Solved, mark: StackedMark): void {
  const unit = units[mark.tag.index];
  const baselines = new Map<string, number>();
  let highest = 0;
  for (const { point, row } of layout.series.flatMap(({ entries }) => entries)) {
    baselines.set(readPointKey(row), layout.placements?.get(point.key)?.baseline ?? 0);
    highest = Math.max(highest, ...leader.stack.as.map((field) => (row[field] as number) || 0));
  }
  const place = `indexof(${literal([...baselines.keys()])}, ${pointKey(mark, mark.stack)})`;
  const scale = literal(axesOf(mark).value?.name);
  const baseline = `${literal([...baselines.values()])}[${place}] || 0`;
  const shift = { expr: `scale(${scale}, ${baseline}) - scale(${scale}, 0)` };

  const offsets = { [`${mark.along}Offset`]: shift, [`${mark.along}2Offset`]: shift };
  setMarkProperties(unit, { ...offsets, ...overlaysOf(unit, { [`${mark.along}Offset`]: shift }) });
  // Aggregated rows must name their cell to find their baseline.
  const cell = isInCell(mark) ? (mark.pipeline.cell?.fields ?? []) : [];
  addDetail(
    unit,
    cell.map((field) => ({ field, type: 'nominal', title: hiddenTitle(mark) })),
  );
  setOffset(unit, mark, 'zero');
  editValueChannel(unit, mark, (def) => ({
    scale: { domainMin: 0, domainMax: highest, nice: true, ...def.scale },
  }));
}

/** The mark's line and point overlays, with further properties. */
function overlaysOf({ mark, lineage: [{ config }] }: Unit, properties: object): object {
  const asked: Record<string, unknown> = { ...config?.[mark.type], ...mark };
  const overlays = ['line', 'point'].flatMap((name) => {
    const overlay = asked[name] === 'transparent' ? { opacity: 0 } : asked[name];
    return overlay ? [[name, { ...(overlay as object), ...properties }]] : [];
  });
  return Object.fromEntries(overlays);
}

function editValueChannel(
  unit: Unit,
  { along = 'y' }: StackedMark,
  edit: (def: ChannelDef) => object,
): void {
  const def = unit.encoding[along] ?? {};
  setChannel(unit, along, { ...def, ...edit(def) });
}
