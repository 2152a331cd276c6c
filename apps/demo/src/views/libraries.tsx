import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Caption, Credit } from '../components/dataset.tsx';
import { Intro } from '../components/intro.tsx';
import { LibraryChart } from '../components/library-chart.tsx';
import { Saving } from '../components/saving.tsx';
import { Swatches } from '../components/take-away.tsx';
import { builtIn } from '../data/catalog.ts';
import { LIBRARIES, type LibraryId } from '../libraries/index.ts';
import { lookOf } from '../libraries/look.ts';
import type { Plan, Report } from '../libraries/types.ts';
import { formatLink, parseLink } from '../state/link.ts';
import type { Page } from './page.ts';

const STATE = parseLink('data=unemployment&method=upwardsOpt');

export function Libraries({ page: { dark } }: { page: Page }): VNode {
  const dataset = builtIn(STATE.data);
  return (
    <>
      <Intro title="One option, three libraries">
        The same chart in ECharts, Chart.js and Vega-Lite. Each pair differs in one line.
      </Intro>
      <section class="card">
        <Caption dataset={dataset} />
        <Swatches series={dataset.series} />
        {(['echarts', 'chartjs', 'vega'] as const).map((id) => (
          <Row key={id} id={id} dark={dark} />
        ))}
        <Credit dataset={dataset} />
      </section>
    </>
  );
}

function Row({ id, dark }: { id: LibraryId; dark: boolean }): VNode {
  const library = LIBRARIES[id];
  const { labels, series, title } = builtIn(STATE.data);
  const [report, setReport] = useState<Report | undefined>(undefined);
  const [before, after] = useMemo(() => {
    const file = { labels, series, theme: library.theme(lookOf(dark, 'none', false)) };
    return [false, true].map((ordered): Plan => ({ file, settings: STATE, ordered }));
  }, [library, labels, series, dark]);

  return (
    <section class="library-row" aria-label={library.name}>
      <header>
        <h3>{library.name}</h3>
        {report && <Saving outcome={report} objective="wiggle" />}
        <a href={formatLink({ ...STATE, view: id })}>See the code</a>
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
            <b class="accent">After</b> <code>wiggleOrder: '{STATE.method}'</code>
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
