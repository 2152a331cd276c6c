import type { VNode } from 'preact';
import type { Resolved } from '../state/settings.ts';
import type { Update } from '../state/use-link.ts';
import { Segmented } from './segmented.tsx';

interface Props {
  resolved: Resolved;
  update: Update;
}

export function ShapeControl({ resolved: { settings, obstacles }, update }: Props): VNode {
  return (
    <Segmented
      legend="Shape"
      value={settings.shape}
      // At p = 1 a streamgraph's bands tend to hang off a flat edge.
      onChange={(shape) => update({ shape, p: shape === 'stream' ? 2 : 1 })}
      options={
        [
          { value: 'stacked', label: 'Stacked' },
          { value: 'percent', label: '100%', obstacle: obstacles.percent },
          { value: 'stream', label: 'Streamgraph', obstacle: obstacles.stream },
        ] as const
      }
    />
  );
}
