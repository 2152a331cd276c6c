import type { Scale } from 'chart.js';
import type { ValueAxis } from 'wiggle-core/charts';

/** What chartjs-plugin-zoom adds to a chart. */
interface Zoomable {
  getZoomedScaleBounds?(): Record<string, unknown>;
}

const unzoomed = new WeakMap<Scale, ValueAxis>();

/** The ends of a scale that its options fix. */
export function limitsOf(scale: Scale): Pick<ValueAxis, 'min' | 'max'> {
  const { min, max, minDefined, maxDefined } = scale.getUserBounds();
  return { min: minDefined ? min : undefined, max: maxDefined ? max : undefined };
}

/** A value axis as its author set it. A zoom writes to the same options, and must move no band. */
export function readAxis(scale: Scale): ValueAxis {
  const isZoomed = (scale.chart as Zoomable).getZoomedScaleBounds?.()[scale.id];
  const earlier = isZoomed ? unzoomed.get(scale) : undefined;
  const axis = earlier ?? {
    ...(isPercent(scale) ? {} : limitsOf(scale)),
    log: scale.type !== 'linear',
  };
  unzoomed.set(scale, axis);
  return axis;
}

/** chartjs-plugin-stacked100 fits the visible datasets into its limits, and lets hidden ones exceed them. */
function isPercent(scale: Scale): boolean {
  const { min = 0, max } = limitsOf(scale);
  if (min > 0 || max !== 100) return false;
  const { stacked100 } = scale.chart.options.plugins as { stacked100?: { enable?: boolean } };
  return Boolean(stacked100?.enable);
}
