import type { ChartMeta } from 'chart.js';
import type { Style } from './style.ts';
import type { Row } from './values.ts';

/** What a line is filled to: another line, the axis, an edge of the plot, a value or itself. */
export type Target = ChartMeta | 'origin' | 'start' | 'end' | 'value' | 'shape';

/** What a fill means in its stack, as written. */
export type FillRole =
  /** To the axis, with no line between. */
  | 'innermost'
  /** To the line beneath. */
  | 'neighbour'
  /** To the axis, behind the bands beneath. */
  | 'behind'
  /** To anything else: it paints a region that only the written order gives it. */
  | 'elsewhere';

/** The target of each filled line, by Filler's rules but as if no dataset were hidden. */
export function readTargets(
  written: ChartMeta[],
  styleOf: (meta: ChartMeta) => Style,
): Map<ChartMeta, Target> {
  const lines = new Map(written.filter(({ dataset }) => dataset).map((meta) => [meta.index, meta]));
  const lastOnScale = new Map<unknown, ChartMeta>();
  const targets = new Map<ChartMeta, Target>();
  for (const meta of lines.values()) {
    const { fill } = styleOf(meta);
    const option = (fill as { target?: unknown } | undefined)?.target ?? fill;
    const target =
      option === 'stack' ? (lastOnScale.get(meta.vScale) ?? 'origin') : decode(option, meta, lines);
    if (target && target !== meta) targets.set(meta, target);
    lastOnScale.set(meta.vScale, meta);
  }
  return targets;
}

function decode(fill: unknown, meta: ChartMeta, lines: Map<number, ChartMeta>): Target | undefined {
  if (fill === true) return 'origin';
  if (fill === 'origin' || fill === 'start' || fill === 'end' || fill === 'shape') return fill;
  if (typeof fill === 'object') {
    const value = Number((fill as { value?: number } | null)?.value);
    return Number.isNaN(value) ? undefined : value === 0 ? 'origin' : 'value';
  }
  const isRelative = typeof fill === 'string' && /^[+-]/.test(fill);
  return lines.get(Number.parseFloat(`${fill}`) + (isRelative ? meta.index : 0));
}

/** `beneath` holds the lines before it in the stack. `startsAtAxis` is false if the plot does not. */
export function roleOf(row: Row, target: Target, beneath: Row[], startsAtAxis: boolean): FillRole {
  const support = beneath.findLast((below) => sharesSide(below, row));
  const isAxis = target === 'origin' || (target === 'start' && startsAtAxis);
  if (isAxis) return support ? 'behind' : 'innermost';
  return target === support?.meta || target === beneath.at(-1)?.meta ? 'neighbour' : 'elsewhere';
}

/** Whether two datasets lie on the same side of the axis anywhere. */
export function sharesSide(a: Row, b: Row): boolean {
  return a.sign * b.sign >= 0;
}
