// Every use of Chart.js's private fields. Each throws if its field has gone.

import type { Chart, ChartDataset, ChartMeta, FillTarget } from 'chart.js';

export interface ParsedPoint {
  [axis: string]: unknown;
  _custom?: { barStart?: number };
  _stacks?: Record<string, { _top?: number | null; _bottom?: number | null }>;
}

interface PrivateChart {
  _sortedMetasets: ChartMeta[];
}

interface PrivateMeta {
  $filler?: { fill: FillTarget } | null;
}

interface PrivateDataset {
  _data?: ParsedPoint[];
}

interface ProtectedController {
  getParsed(index: number): ParsedPoint;
}

/**
 * The list by which Chart.js stacks, paints and lists datasets, built anew in each update. The
 * public way to sort it, `dataset.order`, is the user's, and is read before the data is parsed.
 */
export function getSequence(chart: Chart): ChartMeta[] {
  return required((chart as unknown as PrivateChart)._sortedMetasets, '_sortedMetasets');
}

export function setSequence(chart: Chart, metas: ChartMeta[]): void {
  (chart as unknown as PrivateChart)._sortedMetasets = metas;
}

/** The options do not tell: versions differ on when a `stack` name alone starts to stack lines. */
export function isStacked(meta: ChartMeta): boolean {
  return Boolean(required(meta._stacked, '_stacked'));
}

/** A dataset's points. Decimation thins each dataset out differently, so this looks behind it. */
export function getPoints(meta: ChartMeta): ParsedPoint[] {
  const dataset: ChartDataset & PrivateDataset = meta.controller.getDataset();
  const controller = meta.controller as unknown as ProtectedController;
  return dataset._data ?? meta.data.map((_, i) => controller.getParsed(i));
}

/** Whether a point is a bar from one value to another, which only its private part tells. */
export function isFloating(point: ParsedPoint): boolean {
  return point._custom?.barStart !== undefined;
}

/** Sets the target that Filler has resolved, as `dataset.fill` is the user's. */
export function setFillTarget(meta: ChartMeta, target: FillTarget): void {
  const filler = required((meta as PrivateMeta).$filler, '$filler');
  if (filler) filler.fill = target;
}

/** Marks a bar as the outermost of its sign. Chart.js does so while parsing, before any hook. */
export function markOutermost(meta: ChartMeta, point: ParsedPoint, axis: string): void {
  const value = point[axis] as number;
  if (!value) return;
  const column = required(point._stacks, '_stacks')[axis];
  const end = value > 0 ? '_top' : '_bottom';
  required(column[end], end);
  column[end] = meta.index;
}

function required<T>(value: T | undefined, field: string): T {
  if (value === undefined) throw new Error(`this version of Chart.js has no ${field}`);
  return value;
}
