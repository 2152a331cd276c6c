import { bisectLeft, groups, mean } from 'd3-array';
import { EQUAL } from '../measure.ts';
import { draw } from '../report/draw.ts';

export interface Run {
  method: string;
  size: number;
  ms: number;
  /** Against the optimum, where that is proven. */
  gap?: number;
  /** Set for the exact solvers. */
  isTimedOut?: boolean;
}

const LIMITS = [EQUAL, 1e-4, 1e-3, 0.01, 0.05];
const CLASSES = ['optimal', '≤ 0.01%', '≤ 0.1%', '≤ 1%', '≤ 5%', '> 5%'];

const methodsOf = (runs: Run[]): string[] => [...new Set(runs.map(({ method }) => method))];

/** Figure 3a: the number of samples by optimality gap. */
export function drawGaps(runs: Run[]): Promise<string> {
  const values = runs.flatMap(({ method, gap }) =>
    gap === undefined ? [] : { method, gap: CLASSES[bisectLeft(LIMITS, gap)] },
  );
  const sort = methodsOf(runs);
  return draw({
    title: 'Optimality gaps on the proven samples',
    width: 560,
    height: 240,
    data: { values },
    mark: 'bar',
    encoding: {
      x: { field: 'gap', title: 'Gap', sort: CLASSES, axis: { labelAngle: 0 } },
      xOffset: { field: 'method', sort },
      y: { aggregate: 'count', title: 'Samples' },
      color: { field: 'method', type: 'nominal', title: null, sort },
    },
  });
}

/** Figure 3b: time against the number of series, under the share of runs that timed out. */
export function drawTimes(runs: Run[]): Promise<string> {
  const methods = methodsOf(runs);
  const proofs = runs.filter(({ isTimedOut }) => isTimedOut !== undefined);
  const shares = groups(proofs, ({ method, size }) => `${method} ${size}`).map(([, own]) => ({
    ...own[0],
    share: mean(own, ({ isTimedOut }) => Number(isTimedOut)),
  }));
  const x = {
    field: 'size',
    type: 'ordinal',
    title: 'Series',
    scale: { paddingInner: 0.35 },
    axis: { labelAngle: 0 },
  } as const;
  const color = { field: 'method', title: null, scale: { domain: methods } };
  return draw({
    spacing: 6,
    vconcat: [
      {
        title: 'Share timed out, and time of each run',
        width: 560,
        data: { values: shares },
        mark: 'text',
        encoding: {
          x: { ...x, axis: null },
          y: { field: 'method', title: null, axis: { ticks: false, domain: false } },
          text: { field: 'share', format: '.0%' },
          color,
        },
      },
      {
        width: 560,
        height: 320,
        // Runs of about the same time would only hide each other.
        data: {
          values: groups(
            runs,
            ({ method, size, ms }) => `${method} ${size} ${Math.round(15 * Math.log10(ms))}`,
          ).map(([, [run]]) => run),
        },
        mark: { type: 'circle', size: 18 },
        encoding: {
          x,
          xOffset: { field: 'method', sort: methods },
          y: {
            field: 'ms',
            type: 'quantitative',
            title: 'Time (ms)',
            scale: { type: 'log' },
            axis: { values: [0.01, 0.1, 1, 10, 100, 1e3, 1e4, 1e5], format: ',~f' },
          },
          color,
        },
      },
    ],
    resolve: { scale: { x: 'shared' } },
  });
}
