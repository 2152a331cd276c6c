import { randomWalks } from '../../../data/synthetic.ts';
import type { Frame, Library, LiveChart } from './library.ts';

const LIBRARIES = {
  ECharts: () => import('./echarts.ts'),
  'Chart.js': () => import('./chartjs.ts'),
  'Vega-Lite': () => import('./vega.ts'),
} satisfies Record<string, () => Promise<{ library: Library }>>;

export type LibraryName = keyof typeof LIBRARIES;

/** With the option, or without. */
export type Side = 'on' | 'off';

export interface Scene {
  library: LibraryName;
  count: number;
  points: number;
  /** How often the window can slide. */
  steps: number;
}

/** The charts of one scene, one for each side. */
export interface Stage {
  draw(side: Side): Promise<void>;
  repeat(side: Side, action: keyof LiveChart, times: number): Promise<void>;
}

async function setStage(scene: Scene, hasAdapter: boolean): Promise<Stage> {
  const { library } = await LIBRARIES[scene.library]();
  if (hasAdapter) await library.loadAdapter();
  const { count, points, steps } = scene;
  const walks = randomWalks(count, points + steps).map((values) => Array.from(values));
  const positions = [...walks[0].keys()];
  const frameAt = (start: number): Frame => ({
    x: positions.slice(start, start + points),
    series: walks.map((values, s) => ({
      name: `Series ${s + 1}`,
      values: values.slice(start, start + points),
    })),
  });

  const charts = {} as Record<Side, LiveChart>;
  const starts = { on: 0, off: 0 };
  return {
    async draw(side) {
      charts[side] = await library.draw(frameAt(0), side === 'on');
    },
    async repeat(side, action, times) {
      for (let i = 0; i < times; i++) {
        if (action === 'slide') starts[side]++;
        await charts[side][action](frameAt(starts[side]));
      }
    },
  };
}

declare global {
  interface Window {
    setStage: typeof setStage;
  }
}

window.setStage = setStage;
