import type { VNode } from 'preact';
import { BeforeAfter } from '../components/before-after.tsx';
import { Controls } from '../components/controls.tsx';
import { Caption } from '../components/dataset.tsx';
import { Intro } from '../components/intro.tsx';
import { Saving } from '../components/saving.tsx';
import { TakeAway } from '../components/take-away.tsx';
import { useOrder } from '../state/use-order.ts';
import { Correction } from '../upload/correction.tsx';
import { DropZone } from '../upload/drop-zone.tsx';
import type { UploadState } from '../upload/use-upload.ts';
import { Verdict } from '../upload/verdict.tsx';
import type { Page } from './page.ts';

export function Upload({ page, upload }: { page: Page; upload: UploadState }): VNode {
  const { dataset, preview } = upload;
  return (
    <>
      <Intro title="Try it on your own data">
        The file is read here in your browser and sent nowhere. Each library can then draw it too.
      </Intro>
      <div class="reading">
        <DropZone upload={upload} />
        <Verdict upload={upload} />
      </div>
      {preview && <Correction upload={upload} preview={preview} />}
      {dataset && <Result page={{ ...page, dataset }} />}
    </>
  );
}

function Result({ page }: { page: Page }): VNode {
  const { state, dataset } = page;
  const ordering = useOrder(state, dataset);
  return (
    <>
      <section class="card result">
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
