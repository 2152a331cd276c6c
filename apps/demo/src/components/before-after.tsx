import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Bands } from '../bands/bands.tsx';
import { layOut, onOneScale } from '../bands/layout.ts';
import { valuesOf } from '../data/traits.ts';
import type { ColoredDataset } from '../data/types.ts';
import type { Ordering } from '../state/use-order.ts';

interface Props {
  dataset: ColoredDataset;
  ordering: Ordering;
}

export function BeforeAfter({ dataset, ordering: { settings, options, result } }: Props): VNode {
  const [focus, setFocus] = useState<number | undefined>(undefined);
  const [before, after] = useMemo(() => {
    const values = valuesOf(dataset);
    return onOneScale(
      [[...values.keys()], result.order].map((order) => layOut(values, order, options)),
    );
  }, [dataset, options, result]);
  const shared = { dataset, shape: settings.shape, focus, onFocus: setFocus };
  return (
    <div class="pair">
      <figure>
        <figcaption>
          <b>Before</b> as written
        </figcaption>
        <Bands {...shared} layout={before} label={`${dataset.title}, stacked as written`} />
      </figure>
      <figure>
        <figcaption>
          <b class="accent">After</b>{' '}
          {focus === undefined ? 'reordered' : dataset.series[focus].name}
        </figcaption>
        <Bands
          {...shared}
          layout={after}
          start={before}
          label={`${dataset.title}, in the calmer order`}
        />
      </figure>
    </div>
  );
}
