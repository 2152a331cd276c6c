import type { VNode } from 'preact';
import { BeforeAfter } from '../components/before-after.tsx';
import { Controls } from '../components/controls.tsx';
import { Caption } from '../components/dataset.tsx';
import { DropZone } from '../components/drop-zone.tsx';
import { Intro } from '../components/intro.tsx';
import { Saving } from '../components/saving.tsx';
import { TakeAway } from '../components/take-away.tsx';
import type { Choice } from '../reader/index.ts';
import { useOrder } from '../state/use-order.ts';
import type { UploadState } from '../state/use-upload.ts';
import type { Page } from './page.ts';

export function Upload({ page, upload }: { page: Page; upload: UploadState }): VNode {
  const { dataset, findings, failure } = upload;
  const buttons = (choices: Choice[] = []): VNode[] =>
    choices.map(({ label, options }) => (
      <button key={label} type="button" class="button" onClick={() => upload.answer(options)}>
        {label}
      </button>
    ));
  return (
    <>
      <Intro title="Try it on your own data">
        The file is read here in your browser and sent nowhere. Each library can then draw it too.
      </Intro>
      <div class="reading">
        <DropZone onOpen={upload.open} />
        {failure ? (
          <section class="card failure" role="alert">
            <h2>
              {failure.name}{' '}
              {failure.error.choices.length > 0 ? 'leaves a question' : 'could not be read'}
            </h2>
            <p>{failure.error.message}</p>
            <div class="actions">{buttons(failure.error.choices)}</div>
          </section>
        ) : findings ? (
          <section class="card" aria-label="How it was read">
            <h2>How it was read</h2>
            <dl class="findings">
              {findings.map(({ topic, text, choices }) => (
                <div key={text}>
                  <dt>{topic}</dt>
                  <dd>
                    <span>{text}</span> {buttons(choices)}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ) : (
          <Layouts />
        )}
      </div>
      {dataset && <Result page={{ ...page, dataset }} />}
    </>
  );
}

function Layouts(): VNode {
  return (
    <section class="card layouts">
      <div>
        <h2>Wide</h2>
        <p>A column for each series</p>
        <pre>{'month,Tea,Coffee\n2024-01,12,30\n2024-02,15,28\n2024-03,11,35'}</pre>
      </div>
      <div>
        <h2>Long</h2>
        <p>A row for each value</p>
        <pre>{'month,drink,cups\n2024-01,Tea,12\n2024-01,Coffee,30\n2024-02,Tea,15'}</pre>
      </div>
      <p class="fine">
        Semicolons, decimal commas, title rows, gaps and most date spellings are fine as they are.
      </p>
    </section>
  );
}

function Result({ page }: { page: Page }): VNode {
  const { state, dataset } = page;
  const ordering = useOrder(state, dataset);
  return (
    <>
      <section class="card">
        <Caption dataset={dataset}>
          <Saving outcome={ordering.result} objective={ordering.settings.objective} />
        </Caption>
        <BeforeAfter key={dataset} dataset={dataset} ordering={ordering} />
      </section>
      <Controls page={page} resolved={ordering} without={['legend']} />
      <TakeAway series={ordering.result.order.map((s) => dataset.series[s])} />
    </>
  );
}
