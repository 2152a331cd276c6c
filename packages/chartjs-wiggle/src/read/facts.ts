// What a stack's meaning depends on. Core turns these facts into rules.

import { bordersOf, colorKey, isClear, type SeriesFacts } from 'wiggle-core/charts';
import { type Fill, sharesSide, type Target } from './fills.ts';
import type { Group } from './groups.ts';
import type { Labels } from './labels.ts';
import type { Style } from './style.ts';
import type { Row } from './values.ts';

/** All that is read of a dataset in a stack. */
export interface Dataset extends Row {
  styles: Style[];
  /** Missing for bars, and for lines without a fill. */
  fill?: Fill;
  /** Missing without chartjs-plugin-datalabels. */
  labels?: Labels;
  /** Whether chartjs-plugin-annotation puts a point or a label on its band. */
  isAnnotated: boolean;
}

/** All that is read of a stack. */
export interface Reading {
  group: Group;
  datasets: Dataset[];
  /** The points' values on the index scale. */
  positions: Float64Array;
}

const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'];

/** `filledTo` holds the lines that are the target of a fill other than their neighbour's. */
export function seriesFacts(datasets: Dataset[], filledTo: Set<Target>): SeriesFacts[] {
  const usualLabels = usualLabelsOf(datasets);
  const covered = coveredByFills(datasets);
  return datasets.map((dataset, s) => ({
    ...paintOf(dataset),
    kind: kindOf(dataset),
    gaps: gapsOf(dataset),
    trim: cornersOf(dataset),
    hold:
      holdForValues(dataset) ??
      holdForFill(datasets, s, filledTo) ??
      (covered.has(dataset) ? 'the fill of another series covers it' : undefined) ??
      holdForLabels(dataset, usualLabels),
  }));
}

/** A reason to keep all of a stack in place. */
export function holdForStack({ datasets, group }: Reading): string | undefined {
  const overlaps =
    group.valueScale.options.stacked === 'single' &&
    datasets.some(({ sign }) => sign === 0 || sign !== datasets[0].sign);
  return overlaps ? "with stacked: 'single', positive and negative values overlap" : undefined;
}

export function paintOf(dataset: Dataset): Pick<SeriesFacts, 'paint' | 'color'> {
  const inks = dataset.styles.map((style) => inkOf(dataset, style));
  const faintest =
    inks.find(({ paint }) => paint === 'none') ?? inks.find(({ paint }) => paint === 'line');
  const { color } = inks[0];
  const hasOneColor = inks.every(
    (ink) => ink.color === color || colorKey(ink.color) === colorKey(color),
  );
  return { paint: faintest?.paint ?? 'fill', color: hasOneColor ? color : undefined };
}

function inkOf({ meta, fill }: Dataset, style: Style): Pick<SeriesFacts, 'paint' | 'color'> {
  const { backgroundColor, borderColor, borderWidth, showLine } = style;
  if (meta.type === 'bar' || fill) {
    const { above = backgroundColor, below = backgroundColor } = Object(fill && style.fill);
    for (const color of [above, below]) {
      if (!isClear(color)) return { paint: 'fill', color: color ?? undefined };
    }
  }
  // Without `showLine` its points stand for the line.
  const outline = meta.type !== 'bar' && showLine === false ? backgroundColor : borderColor;
  const isSeen = borderWidth !== 0 && !isClear(outline);
  return isSeen ? { paint: 'line', color: outline ?? undefined } : { paint: 'none' };
}

/** Lines that step, or break off at long intervals, fit only on lines that do the same. */
function kindOf({ meta, styles: [{ stepped, spanGaps }] }: Dataset): string {
  return [meta.type, stepped || '', typeof spanGaps === 'number' ? spanGaps : ''].join(' ').trim();
}

function gapsOf({ meta, isSparse, styles }: Dataset): SeriesFacts['gaps'] {
  if (meta.type === 'bar') return undefined;
  return isSparse || styles[0].spanGaps ? 'bridge' : 'break';
}

/** A number rounds whichever bar is outermost, and an object its own bar. */
function cornersOf({ styles }: Dataset): string | undefined {
  const radii = styles.flatMap(({ borderRadius: radius, borderSkipped }) => {
    const sizes =
      typeof radius === 'object' ? CORNERS.map((name) => Object(radius)[name]) : [radius];
    return sizes.some(Boolean) ? `${sizes} ${borderSkipped}` : [];
  });
  return [...new Set(radii)].join(' ') || undefined;
}

export function hasBase({ styles }: Dataset): boolean {
  return styles.some(({ base }) => base !== undefined && base !== null);
}

function holdForValues(dataset: Dataset): string | undefined {
  if (dataset.floats) return 'its bars float between two values';
  if (hasBase(dataset)) return 'its bars start at a base of their own';
  return dataset.repeats ? 'it has two values at one position' : undefined;
}

function holdForFill(datasets: Dataset[], s: number, filledTo: Set<Target>): string | undefined {
  const dataset = datasets[s];
  if (filledTo.has(dataset.meta)) return 'another series fills to it';
  if (dataset.fill?.role === 'elsewhere') return 'its fill reaches beyond its own band';
  if (dataset.fill?.role !== 'behind') return undefined;

  // A fill to the axis is a band like the others only if they all overlap so, and cover it.
  const below = datasets.findLast((other, place) => place < s && sharesSide(other, dataset));
  const standsOut =
    (below && paintOf(below).paint !== 'fill') ||
    datasets.some(({ fill }) => fill?.role === 'neighbour');
  return standsOut ? 'its fill reaches beyond its own band' : undefined;
}

/** A fill to a value or to the end of the plot is painted over the outer bands that it reaches. */
function coveredByFills(datasets: Dataset[]): Set<Dataset> {
  const reaches = datasets.map(({ fill }) =>
    fill?.target === 'end' ? Infinity : typeof fill?.target === 'number' ? fill.target : 0,
  );
  if (!reaches.some(Boolean)) return new Set();
  const borders = bordersOf(datasets, { order: [...datasets.keys()] });
  const isReached = (s: number, reach: number): boolean =>
    borders[s].start.some((start, t) => datasets[s].values[t] * reach > 0 && start / reach < 1);
  return new Set(
    datasets.filter((_, s) => reaches.slice(0, s).some((reach) => isReached(s, reach))),
  );
}

/** The kind of labels that most datasets have, if there is one. */
function usualLabelsOf(datasets: Dataset[]): string | undefined {
  const kinds = datasets.map(({ labels }) => labels?.kind).sort();
  const median = kinds[kinds.length >> 1];
  return kinds.filter((kind) => kind === median).length > kinds.length / 2 ? median : undefined;
}

function holdForLabels(
  { labels, values, isAnnotated }: Dataset,
  usual: string | undefined,
): string | undefined {
  if (isAnnotated) return 'an annotation is placed on it by value';
  if (labels?.goesByIndex) return 'its labels may go by its index';
  if (!labels?.kind) return undefined;
  const mayBeTotal = labels.kind !== usual || !values.some(Boolean);
  return mayBeTotal ? 'its labels may be meant for the whole stack' : undefined;
}
