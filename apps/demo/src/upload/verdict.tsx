import type { VNode } from 'preact';
import type { Choice } from '../reader/types.ts';
import type { UploadState } from './use-upload.ts';

/** What came of the last file: a question, a failure, or how it was read. */
export function Verdict({ upload }: { upload: UploadState }): VNode {
  const { name, findings, failure, preview, options } = upload;
  const buttons = (choices: Choice[] = []): VNode[] =>
    choices.map(({ label, options }) => (
      <button key={label} type="button" class="button" onClick={() => upload.answer(options)}>
        {label}
      </button>
    ));
  if (failure) {
    const asks = failure.choices.length > 0;
    return (
      <section class={asks ? 'card failure question' : 'card failure'} role="alert">
        <h2>
          {name} {asks ? 'leaves a question' : 'could not be read'}
        </h2>
        <p>{failure.message}</p>
        <div class="actions">
          {buttons(failure.choices)}
          {!preview && Object.keys(options).length > 0 && (
            <button type="button" class="button" onClick={upload.reset}>
              Start over
            </button>
          )}
        </div>
      </section>
    );
  }
  if (!findings) return <Layouts />;
  return (
    <section class="card" aria-label="How it was read">
      <h2>How it was read</h2>
      <dl class="findings">
        {findings.map(({ topic, text, choices }) => (
          <div key={text} class={topic === 'Unsure' ? 'unsure' : undefined}>
            <dt>{topic}</dt>
            <dd>
              <span>{text}</span> {buttons(choices)}
            </dd>
          </div>
        ))}
      </dl>
    </section>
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
        Pivot tables, event logs and statistical offices’ exports are fine as they are, with their
        titles, totals and gaps.
      </p>
    </section>
  );
}
