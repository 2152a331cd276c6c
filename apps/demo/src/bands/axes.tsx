import { max, range, ticks } from 'd3-array';
import type { VNode } from 'preact';
import { formatNumber, formatPercent } from '../data/format.ts';

interface Props {
  labels: string[];
  /** The values at the bottom and top. A streamgraph has none to show. */
  values: [number, number] | undefined;
  isPercent: boolean;
  width: number;
  height: number;
}

export function Axes({ labels, values, isPercent, width, height }: Props): VNode {
  const last = labels.length - 1;
  const room = 7 * (max(labels, ({ length }) => length) ?? 0) + 40;
  const step = Math.ceil(last / Math.max(1, Math.floor(width / room)));
  const points = [
    ...range(0, last, step).filter((t) => t === 0 || ((last - t) / last) * width >= room),
    last,
  ];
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
      {points.map((t) => (
        <text
          key={t}
          x={(width * t) / last}
          y={height + 17}
          text-anchor={t === 0 ? 'start' : t === last ? 'end' : 'middle'}
        >
          {labels[t]}
        </text>
      ))}
    </g>
  );
}
