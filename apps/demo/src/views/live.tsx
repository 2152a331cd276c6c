import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Caption, Credit, DatasetTabs } from '../components/dataset.tsx';
import { Intro } from '../components/intro.tsx';
import { LiveChart } from '../components/live-chart.tsx';
import { Segmented } from '../components/segmented.tsx';
import { ShapeControl } from '../components/shape-control.tsx';
import { Swatches } from '../components/take-away.tsx';
import { builtIn } from '../data/catalog.ts';
import { formatPercent } from '../data/format.ts';
import { isCrowded } from '../data/traits.ts';
import type { ColoredDataset } from '../data/types.ts';
import { parseLink } from '../state/link.ts';
import { prefersStillness } from '../state/media.ts';
import { resolve } from '../state/settings.ts';
import type { Page } from './page.ts';

const STEP_MS = 400;
const GAINS = [0.02, 0.1, 0.2];

const canReplay = (dataset: ColoredDataset): boolean =>
  dataset.labels.length >= 24 && !isCrowded(dataset);

export function Live({ page }: { page: Page }): VNode {
  const dataset = canReplay(page.dataset) ? page.dataset : builtIn('unemployment');
  const { gain, shape, p } = page.state;
  return (
    <>
      <div class="topline">
        <Intro title="Calm when the data moves">
          The best order can shift with every new point. Wiggle keeps the one on screen until
          another saves more than <code>minGain</code>.
        </Intro>
        <DatasetTabs page={{ ...page, dataset, datasets: page.datasets.filter(canReplay) }} />
      </div>
      <Replay key={[dataset.id, gain, shape, p, page.dark].join()} page={page} dataset={dataset} />
    </>
  );
}

function Replay({
  page: { state, update, dark, narrow },
  dataset,
}: {
  page: Page;
  dataset: ColoredDataset;
}): VNode {
  const span = Math.min(Math.round(0.4 * dataset.labels.length), 60);
  const steps = dataset.labels.length - span;
  const [step, setStep] = useState(0);
  const [run, setRun] = useState(0);
  const [paused, setPaused] = useState(prefersStillness);
  const isOver = step >= steps;

  useEffect(() => {
    if (paused || isOver) return;
    const timer = setTimeout(() => setStep(step + 1), STEP_MS);
    return () => clearTimeout(timer);
  }, [step, paused, isOver]);

  function press(): void {
    setPaused(!isOver && !paused);
    if (!isOver) return;
    setStep(0);
    setRun(run + 1);
  }

  const gains = [...new Set([undefined, ...GAINS, state.gain])];
  const resolved = resolve({ ...parseLink(''), shape: state.shape, p: state.p }, dataset, {});
  const shared = { dataset, settings: resolved.settings, dark, narrow, span, step, steps };
  return (
    <section class="card">
      <Caption dataset={dataset}>
        <div class="actions">
          <ShapeControl resolved={resolved} update={update} />
          <Segmented
            legend="minGain"
            value={state.gain}
            onChange={(gain) => update({ gain })}
            options={gains.map((value) => ({
              value,
              label: value === undefined ? 'Default' : formatPercent(value),
            }))}
          />
          <button type="button" class="button primary" onClick={press}>
            {isOver ? 'Replay' : paused ? 'Play' : 'Pause'}
          </button>
        </div>
      </Caption>
      <div class="pair" key={run}>
        <LiveChart {...shared} title="Restless" minGain={0} />
        <LiveChart {...shared} title="Calm" minGain={state.gain} accent />
      </div>
      <Swatches series={dataset.series} />
      <Credit dataset={dataset} />
    </section>
  );
}
