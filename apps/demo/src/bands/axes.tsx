import { ticks } from 'd3-array';
import type { VNode } from 'preact';
import { formatNumber, formatPercent } from '../data/format.ts';
import { pickTicks } from '../data/time.ts';

interface Props {
  labels: string[];
  /** Where each point lies, in pixels. */
  x: number[];
  /** The values at the bottom and top. A streamgraph has none to show. */
  values: [number, number] | undefined;
  isPercent: boolean;
  width: number;
  height: number;
}

export function Axes({ labels, x, values, isPercent, width, height }: Props): VNode {
  const last = labels.length - 1;
  return (
    <g class="axes">
      {values &&
        ticks(...values, 4).map((value) => (
          <g
            key={value}
            transform={`translate(0 ${(height * (values[1] - value)) / (values[1] - values[0])})`}
          >
            <line x2={width} />
            <text x={-7} dy="0.35em" text-anchor="end">
              {isPercent ? formatPercent(value) : formatNumber(value, 3, 1000)}
            </text>
          </g>
        ))}
      {pickTicks(labels, x, width).map((t) => (
        <text
          key={t}
          x={x[t]}
          y={height + 17}
          text-anchor={t === 0 ? 'start' : t === last ? 'end' : 'middle'}
        >
          {labels[t]}
        </text>
      ))}
    </g>
  );
}
