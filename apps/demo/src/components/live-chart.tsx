import { mean } from 'd3-array';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatPercent, savingOf } from '../data/format.ts';
import type { ColoredDataset } from '../data/types.ts';
import { literal } from '../export/literal.ts';
import { axisWidth, chartFile } from '../libraries/chart-file.ts';
import type { Feed } from '../libraries/chartjs/feed.ts';
import { theme } from '../libraries/chartjs/theme.ts';
import { lookOf } from '../libraries/look.ts';
import type { Report } from '../libraries/types.ts';
import { chartOption } from '../state/options.ts';
import type { Settings } from '../state/settings.ts';

interface Props {
  dataset: ColoredDataset;
  settings: Settings;
  dark: boolean;
  narrow: boolean;
  title: string;
  accent?: boolean;
  minGain: number | undefined;
  /** It shows `span` points from `step` on. `step` rises to `steps`. */
  span: number;
  step: number;
  steps: number;
}

/** A Chart.js chart of a sliding window, with a tally of its reorders. Key it by all but `step`. */
export function LiveChart({
  dataset,
  settings,
  dark,
  narrow,
  title,
  accent,
  minGain,
  span,
  step,
  steps,
}: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [feed, setFeed] = useState<Feed | undefined>(undefined);
  const [reports, setReports] = useState<(Report & { step: number })[]>([]);
  const option = chartOption(settings, minGain);

  useEffect(() => {
    const wholeWidth = (axisWidth(narrow) * (span + steps)) / span;
    const file = chartFile(dataset, theme(lookOf(dark, 'none', false)), wholeWidth);
    const created = import('../libraries/chartjs/feed.ts').then(({ createFeed }) =>
      box.current ? createFeed(box.current, file, settings.shape, option) : undefined,
    );
    void created.then(setFeed);
    return () => void created.then((feed) => feed?.destroy());
  }, []);

  useEffect(() => {
    const report = feed?.show(step, step + span);
    if (report) setReports((earlier) => [...earlier, { ...report, step }]);
  }, [feed, step, span]);

  const reorders = reports.filter(
    ({ order }, i) => i > 0 && order.some((name, k) => name !== reports[i - 1].order[k]),
  );
  return (
    <figure class="live">
      <figcaption>
        <b class={accent ? 'accent' : undefined}>{title}</b>{' '}
        <code>wiggleOrder: {literal(option)}</code>
      </figcaption>
      <div class="library-chart">
        <div ref={box} role="img" aria-label={`${dataset.title}, updating`} />
      </div>
      <div class="timeline" style={{ '--done': step / steps }}>
        {reorders.map(({ step }) => (
          <i key={step} style={{ '--at': step / steps }} />
        ))}
      </div>
      <p class="tally">
        <span>
          <strong>{reorders.length}</strong> {reorders.length === 1 ? 'reorder' : 'reorders'} in{' '}
          {Math.max(0, reports.length - 1)} updates
        </span>
        <span>
          <strong>{formatPercent(mean(reports, savingOf) ?? 0, 1)}</strong> less wiggle on average
        </span>
      </p>
    </figure>
  );
}
