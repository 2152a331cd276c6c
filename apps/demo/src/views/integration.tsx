import { groups } from 'd3-array';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Code } from '../components/code.tsx';
import { Controls } from '../components/controls.tsx';
import { CopyButton } from '../components/copy-button.tsx';
import { Caption, Credit, DatasetTabs } from '../components/dataset.tsx';
import { Intro } from '../components/intro.tsx';
import { LibraryChart } from '../components/library-chart.tsx';
import { Saving } from '../components/saving.tsx';
import { Segmented } from '../components/segmented.tsx';
import { TakeAway } from '../components/take-away.tsx';
import { isCrowded } from '../data/traits.ts';
import { download } from '../export/download.ts';
import { axisWidth, chartFile } from '../libraries/chart-file.ts';
import { lookOf } from '../libraries/look.ts';
import type { Library, Plan, Report } from '../libraries/types.ts';
import { some } from '../reader/wording.ts';
import { resolve } from '../state/settings.ts';
import { useStable } from '../state/use-stable.ts';
import type { Page } from './page.ts';

const ORDERS = [
  { value: 'written', label: 'Before' },
  { value: 'calm', label: 'After' },
] as const;

export function Integration({ page, library }: { page: Page; library: Library }): VNode {
  const { state, dataset, dark, narrow, update } = page;
  const resolved = resolve(state, dataset, library.obstacles);
  const settings = useStable(resolved.settings);
  const ordered = state.order === 'calm';
  const plan = useMemo((): Plan => {
    const theme = library.theme(lookOf(dark, narrow ? 'bottom' : 'right', isCrowded(dataset)));
    return { file: chartFile(dataset, theme, axisWidth(narrow)), settings, ordered };
  }, [library, dataset, settings, ordered, dark, narrow]);

  const [report, setReport] = useState<Report | undefined>(undefined);
  const byName = new Map(dataset.series.map((one) => [one.name, one]));
  const stacked = report?.order.flatMap((name) => byName.get(name) ?? []) ?? dataset.series;

  return (
    <>
      <div class="topline">
        <Intro title={`Wiggle for ${library.name}`}>{library.summary}</Intro>
        <DatasetTabs page={page} />
      </div>
      <Controls page={page} resolved={resolved} />
      <div class="workbench">
        <section class="card">
          <Caption dataset={dataset}>
            <div class="verdict">
              {report && ordered && <Saving outcome={report} objective={settings.objective} />}
              <Segmented
                kind="switch"
                legend="Order"
                options={ORDERS}
                value={state.order}
                onChange={(order) => update({ order })}
              />
            </div>
          </Caption>
          <LibraryChart
            library={library}
            plan={plan}
            onReport={setReport}
            label={`${dataset.title}, drawn by ${library.name}`}
          />
          {ordered && <Held held={report?.held} />}
          <Credit dataset={dataset} />
        </section>
        <Recipe library={library} plan={plan} />
      </div>
      {(report || !ordered) && <TakeAway series={stacked} />}
    </>
  );
}

function Held({ held = [] }: Pick<Report, 'held'>): VNode | null {
  if (held.length === 0) return null;
  const reasons = groups(held, ({ reason }) => reason).map(
    ([reason, series]) => `${some(series.map(({ name }) => name))} (${reason})`,
  );
  return <p class="fine held">Held by safeguards: {some(reasons)}.</p>;
}

function Recipe({ library, plan }: { library: Library; plan: Plan }): VNode {
  const install = `npm install ${library.peers} ${library.adapter}${plan.settings.method === 'milp' ? ' highs' : ''}`;
  const code = library.snippet(plan);
  return (
    <section class="recipe" aria-label="How to draw this">
      <header>
        <code>{install}</code>
        <CopyButton text={install} label="Copy" />
      </header>
      <p>
        Until it is published, run <code>pnpm pack</code> in <code>packages/{library.folder}</code>{' '}
        and install that file instead.
      </p>
      <Code code={code} label="Code" />
      <footer>
        <CopyButton text={code} label="Copy the code" />
        <button
          type="button"
          class="button"
          onClick={() => download('chart.json', JSON.stringify(plan.file), 'application/json')}
        >
          Download chart.json
        </button>
      </footer>
    </section>
  );
}
