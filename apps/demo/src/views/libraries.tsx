import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Caption, Credit } from '../components/dataset.tsx';
import { Intro } from '../components/intro.tsx';
import { LibraryChart } from '../components/library-chart.tsx';
import { Saving } from '../components/saving.tsx';
import { ShapeControl } from '../components/shape-control.tsx';
import { Swatches } from '../components/take-away.tsx';
import { builtIn } from '../data/catalog.ts';
import { literal } from '../export/literal.ts';
import { axisWidth, chartFile } from '../libraries/chart-file.ts';
import { LIBRARIES, type LibraryId } from '../libraries/index.ts';
import { lookOf } from '../libraries/look.ts';
import { optionOf } from '../libraries/snippet.ts';
import type { Plan, Report } from '../libraries/types.ts';
import { formatLink, parseLink } from '../state/link.ts';
import { resolve } from '../state/settings.ts';
import { useStable } from '../state/use-stable.ts';
import type { Page } from './page.ts';

const STATE = parseLink('data=unemployment&method=upwardsOpt');

export function Libraries({ page: { state, update, dark, narrow } }: { page: Page }): VNode {
  const dataset = builtIn(STATE.data);
  const shaped = useStable({ ...STATE, shape: state.shape, p: state.p });
  return (
    <>
      <Intro title="One option, three libraries">
        The same chart in ECharts, Chart.js and Vega-Lite. Each pair differs in one line.
      </Intro>
      <section class="card">
        <Caption dataset={dataset}>
          <ShapeControl resolved={resolve(shaped, dataset, {})} update={update} />
        </Caption>
        <Swatches series={dataset.series} />
        {(['echarts', 'chartjs', 'vega'] as const).map((id) => (
          <Row key={id} id={id} state={shaped} dark={dark} narrow={narrow} />
        ))}
        <Credit dataset={dataset} />
      </section>
    </>
  );
}

function Row({
  id,
  state,
  dark,
  narrow,
}: Pick<Page, 'state' | 'dark' | 'narrow'> & { id: LibraryId }): VNode {
  const library = LIBRARIES[id];
  const dataset = builtIn(state.data);
  const { title } = dataset;
  const [report, setReport] = useState<Report | undefined>(undefined);
  const [before, after] = useMemo(() => {
    const file = chartFile(dataset, library.theme(lookOf(dark, 'none', false)), axisWidth(narrow));
    const { settings } = resolve(state, dataset, {});
    return [false, true].map((ordered): Plan => ({ file, settings, ordered }));
  }, [library, dataset, state, dark, narrow]);

  return (
    <section class="library-row" aria-label={library.name}>
      <header>
        <h3>{library.name}</h3>
        {report && <Saving outcome={report} objective="wiggle" />}
        <a href={formatLink({ ...state, view: id })}>See the code</a>
      </header>
      <div class="pair">
        <figure>
          <figcaption>
            <b>Before</b> as written
          </figcaption>
          <LibraryChart library={library} plan={before} label={`${title}, as written`} />
        </figure>
        <figure>
          <figcaption>
            <b class="accent">After</b> <code>wiggleOrder: {literal(optionOf(after))}</code>
          </figcaption>
          <LibraryChart
            library={library}
            plan={after}
            onReport={setReport}
            label={`${title}, reordered`}
          />
        </figure>
      </div>
    </section>
  );
}
