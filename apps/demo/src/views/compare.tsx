import { max } from 'd3-array';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Bands } from '../bands/bands.tsx';
import { layOut } from '../bands/layout.ts';
import { D3_ORDERS, HEURISTICS, WRITTEN } from '../compare/names.ts';
import { proveByMilp, proveBySearch } from '../compare/provers.ts';
import { ProofPanel, ProofRow, Row, type Standings } from '../compare/rows.tsx';
import type { Problem } from '../compare/types.ts';
import { useContenders } from '../compare/use-contenders.ts';
import { useProof } from '../compare/use-proof.ts';
import { Controls } from '../components/controls.tsx';
import { Caption, Credit, DatasetTabs } from '../components/dataset.tsx';
import { Intro } from '../components/intro.tsx';
import { TakeAway } from '../components/take-away.tsx';
import { valuesOf } from '../data/traits.ts';
import type { ColoredDataset } from '../data/types.ts';
import { coreOptions } from '../state/options.ts';
import { type Resolved, resolve } from '../state/settings.ts';
import { useStable } from '../state/use-stable.ts';
import type { Page } from './page.ts';

/** Up to this size exact search is over in moments, so it does not wait to be asked. */
const QUICK_PROOF_SERIES = 20;

export function Compare({ page }: { page: Page }): VNode {
  const { state, dataset } = page;
  const resolved = resolve({ ...state, method: 'auto' }, dataset, {});
  const options = useStable(coreOptions(resolved.settings, dataset));
  const problem = useMemo(() => ({ values: valuesOf(dataset), options }), [dataset, options]);
  return (
    <>
      <div class="topline">
        <Intro title="Every method, on this data">
          Timed on your machine. Pick a row to see its order.
        </Intro>
        <DatasetTabs page={page} />
      </div>
      <Controls page={page} resolved={resolved} without={['method', 'legend']} />
      <Contest key={problem} dataset={dataset} problem={problem} resolved={resolved} />
    </>
  );
}

interface Props {
  dataset: ColoredDataset;
  problem: Problem;
  resolved: Resolved;
}

function Contest({ dataset, problem, resolved: { settings, obstacles } }: Props): VNode {
  const { entries, error } = useContenders(problem);
  const exact = useProof('exact', proveBySearch, problem);
  const milp = useProof('milp', proveByMilp, problem);
  const [selected, select] = useState('auto');
  useEffect(() => {
    if (problem.values.length <= QUICK_PROOF_SERIES && settings.shape !== 'stream') exact.start();
  }, []);

  const all = [...entries.values(), ...[exact, milp].flatMap(({ entry }) => entry ?? [])];
  const standings: Standings = {
    inputCost: entries.get(WRITTEN)?.cost ?? 0,
    worstCost: max(all, ({ cost }) => cost) ?? 0,
    bound: max(all, ({ bound }) => bound) ?? 0,
    selected,
    select,
  };
  const order = all.find(({ name }) => name === selected)?.order;
  const layout = useMemo(
    () => order && layOut(problem.values, order, problem.options),
    [problem, order?.join()],
  );
  const row = (name: string): VNode => (
    <Row key={name} name={name} entry={entries.get(name)} standings={standings} />
  );

  return (
    <>
      {error && (
        <p class="notice" role="alert">
          {error}
        </p>
      )}
      <div class="contest">
        <section class="card">
          <table>
            <thead>
              <tr>
                <th scope="col">Order</th>
                <th scope="col">Cost</th>
                <th scope="col">Change</th>
                <th scope="col">Time</th>
                <th scope="col">Proven</th>
              </tr>
            </thead>
            <tbody class="foreign">{row(WRITTEN)}</tbody>
            <tbody>
              {HEURISTICS.map(row)}
              <ProofRow proof={exact} standings={standings} />
              <ProofRow proof={milp} standings={standings} />
            </tbody>
            <tbody class="foreign">{D3_ORDERS.map(row)}</tbody>
          </table>
          <p class="fine">
            The last four are d3’s. Gaps are to the best lower bound so far, and a proof narrows
            them.
          </p>
          <div class="provers">
            <ProofPanel proof={exact} title="Exact search" />
            <ProofPanel proof={milp} title="MILP on HiGHS" obstacle={obstacles.milp} />
          </div>
        </section>
        <section class="card preview">
          <Caption dataset={dataset}>
            <code>{selected}</code>
          </Caption>
          {layout ? (
            <Bands
              dataset={dataset}
              shape={settings.shape}
              layout={layout}
              label={`${dataset.title}, ordered by ${selected}`}
            />
          ) : (
            <div class="bands" />
          )}
          <Credit dataset={dataset} />
        </section>
      </div>
      {order && <TakeAway series={order.map((s) => dataset.series[s])} />}
    </>
  );
}
