import { bordersOf, type ValueAxis } from 'wiggle-core/charts';
import type { Model } from '../models.ts';
import { axisOf, type Member } from '../read/members.ts';
import type { Row } from '../read/points.ts';
import type { Group, Signs } from './group.ts';

/** What the user has fixed of a stack's value axis. */
export function readAxis({ members, rows }: Group): ValueAxis {
  const axis = modelOf(members[0]);
  const limit = (end: 'min' | 'max'): number | undefined => {
    const given = axis?.get(end, true);
    const value = Number((typeof given === 'function' ? given(extentOf(rows)) : given) ?? NaN);
    return Number.isFinite(value) ? value : undefined;
  };
  return { min: limit('min'), max: limit('max'), log: members.some(isNotLinear) };
}

/** The series that are drawn to the axis rather than to the band beneath, by place, with the reason. */
export function findAnchors({ members, rows }: Group, signs: Signs): Map<number, string> {
  const anchors = new Map<number, string>();
  const axis = modelOf(members[0]);
  if (!axis) return anchors;
  if (startsAtData(axis, signs) || Number(axis.get('startValue', true))) {
    for (const s of lowestRows(rows)) anchors.set(s, 'the value axis starts within it');
  }
  const startsAtZero = !signs.hasNegative && !(Number(axis.get('min', true)) < 0);
  members.forEach(({ model }, s) => {
    const origin = model.get(['areaStyle', 'origin']) || 'auto';
    if (origin !== 'auto' && !(origin === 'start' && startsAtZero)) {
      anchors.set(s, 'its area fills to an origin of its own');
    }
  });
  return anchors;
}

function modelOf({ model, coordinate }: Member): Model | undefined {
  return axisOf(model, coordinate)?.model;
}

function isNotLinear({ model, coordinate }: Member): boolean {
  const axis = axisOf(model, coordinate);
  const breaks = axis?.model.get('breaks', true) as unknown[] | undefined;
  return axis?.type === 'log' || Boolean(breaks?.length);
}

/** Whether the end of the axis at the baseline follows the lowest border, and may cut into a band. */
function startsAtData(axis: Model, { hasPositive, hasNegative }: Signs): boolean {
  if (hasPositive === hasNegative) return false;
  const limit = axis.get(hasPositive ? 'min' : 'max', true);
  if (limit == null) return Boolean(axis.get('scale'));
  return typeof limit === 'function' || limit === 'dataMin' || limit === 'dataMax';
}

/** The rows that have nothing beneath them at one point or more. */
function lowestRows(rows: Row[]): Set<number> {
  const lowest = Array.from(rows[0].values, (_, t) =>
    rows.findIndex(({ values }) => !Number.isNaN(values[t])),
  );
  return new Set(lowest.filter((s) => s >= 0));
}

/** What ECharts hands to a callback for a limit, as far as it comes from this stack. */
function extentOf(rows: Row[]): { min: number; max: number } {
  const extent = { min: Infinity, max: -Infinity };
  for (const { end } of bordersOf(rows, { order: [...rows.keys()] })) {
    for (const height of end) {
      if (height < extent.min) extent.min = height;
      if (height > extent.max) extent.max = height;
    }
  }
  return extent;
}
