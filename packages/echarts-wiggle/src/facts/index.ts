// The one place that reads what a chart's meaning depends on. Core makes rules of it.

import type { ChartStack, SeriesFacts, StackFacts } from 'wiggle-core/charts';
import type { GlobalModel, RiverModel, SeriesModel } from '../models.ts';
import { axisOf, type Member } from '../read/members.ts';
import type { Row } from '../read/points.ts';
import { findAnchors, readAxis } from './axis.ts';
import { findColorScale, isColoredByHeight, isColoredByRank } from './color-scales.ts';
import { type Group, type Signs, signsOf } from './group.ts';
import { readLabels } from './labels.ts';
import { findMarkedOn, findPointedAt, readMarkers } from './markers.ts';
import { Paints, readCorners } from './paint.ts';
import { findShapeLimits, noShapes } from './shapes.ts';
import { findOwnStacking } from './stacking.ts';
import { findFootings } from './zeros.ts';

export interface Facts extends StackFacts, Pick<ChartStack, 'cannotDraw'> {
  series: SeriesFacts[];
}

export class FactFinder {
  private readonly paints: Paints;

  constructor(
    private readonly model: GlobalModel,
    private readonly wantsShape: boolean,
  ) {
    this.paints = new Paints(model);
  }

  ofStacks(groups: Group[]): Facts[] {
    const stacked = new Set(groups.flatMap(({ members }) => members.map(({ model }) => model)));
    const loose = this.model.getSeries().filter((series) => !stacked.has(series));
    const stacks = groups.map((group) => {
      const companions = loose.filter((series) => sharesAxis(series, group.members[0]));
      const signs = signsOf(group.rows);
      return { group, signs, companions, facts: this.ofStack(group, signs, companions) };
    });
    if (!this.wantsShape) return stacks.map(({ facts }) => facts);
    return findShapeLimits(this.model, stacks).map((cannotDraw, g) => ({
      ...stacks[g].facts,
      cannotDraw,
    }));
  }

  /** `layers` holds the items of each layer, from the top down as `rows` does. */
  ofRiver(river: RiverModel, layers: Map<string, number[]>, rows: Row[]): Facts {
    const hold = signsOf(rows).hasNegative
      ? 'negative values make the layers of a themeRiver overlap'
      : rows.some(({ oddity }) => oddity)
        ? 'a layer has two values at one position'
        : undefined;
    return {
      series: Array.from(layers, ([name, items]) => this.paints.ofLayer(river, name, items)),
      hold,
      cannotDraw: hold ? noShapes(hold) : undefined,
    };
  }

  private ofStack(group: Group, signs: Signs, companions: SeriesModel[]): Facts {
    const { members, rows } = group;
    const series = members.map((_, s) => this.ofSeries(group, s));
    for (const holds of [
      findPointedAt(group, companions),
      findMarkedOn(group, companions),
      findAnchors(group, signs),
      findFootings(rows, signs, series),
    ]) {
      for (const [s, reason] of holds) series[s].hold ??= reason;
    }
    const facts = { series, axis: readAxis(group), zerosCrossSigns: true };
    const hold = findOwnStacking(group, signs);
    if (hold || !isColoredByRank(this.model, members)) return { ...facts, hold };
    // Only a chart that asks for an order itself may lose that of its colours.
    return this.model.option.wiggleOrder == null
      ? { ...facts, hold: 'a visualMap colours the series in their order' }
      : { ...facts, caution: 'wiggleOrder moves series that a visualMap colours in their order' };
  }

  private ofSeries(group: Group, s: number): SeriesFacts {
    const member = group.members[s];
    const row = group.rows[s];
    const { model } = member;
    const scale = findColorScale(this.model, model);
    const { color, paint, hold } = this.paints.ofSeries(model, row, scale);
    const labels = readLabels(group, s);
    const markers = readMarkers(model);
    const corners = readCorners(model);
    return {
      color,
      paint,
      kind: kindOf(member),
      gaps: gapsOf(model, row),
      trim: corners ? `${corners} ${labels.trim}` : labels.trim,
      marked: markers.marked,
      hold:
        row.oddity ??
        hold ??
        labels.hold ??
        markers.hold ??
        (isColoredByHeight(member, scale) ? 'a visualMap colours it by its height' : undefined),
    };
  }
}

function sharesAxis(series: SeriesModel, { model, coordinate }: Member): boolean {
  const axis = axisOf(series, coordinate);
  return axis !== undefined && axis.model === axisOf(model, coordinate)?.model;
}

/** A band meets the one beneath it only if both are drawn in the same way, on the same axis. */
function kindOf({ model, coordinate }: Member): string {
  const { step } = model.option;
  const axis = axisOf(model, coordinate)?.model.componentIndex;
  return `${model.subType} ${step === true ? 'start' : step || 'straight'} ${axis}`;
}

/** A line breaks off at an empty value, but is drawn across a point for which it has no item. */
function gapsOf(series: SeriesModel, { items }: Row): SeriesFacts['gaps'] {
  if (series.subType !== 'line') return undefined;
  return !series.get('connectNulls') && items.includes(NaN) ? 'break' : 'bridge';
}
