import type { ComponentChildren, VNode } from 'preact';
import type { Dataset } from '../data/types.ts';
import type { Page } from '../views/page.ts';
import { Segmented } from './segmented.tsx';

export function DatasetTabs({ page: { dataset, datasets, update } }: { page: Page }): VNode {
  return (
    <Segmented
      kind="tabs"
      legend="Data set"
      value={dataset.id}
      onChange={(data) => update({ data, bottom: '', top: '' })}
      options={datasets.map(({ id, shortTitle }) => ({ value: id, label: shortTitle }))}
    />
  );
}

/** What a chart shows, beside anything else for the head of its card. */
export function Caption({
  dataset,
  children,
}: {
  dataset: Dataset;
  children?: ComponentChildren;
}): VNode {
  const { title, measure, labels } = dataset;
  return (
    <header class="caption">
      <div>
        <h2>{title}</h2>
        <p>
          {labels[0]} to {labels.at(-1)}, {measure}
        </p>
      </div>
      {children}
    </header>
  );
}

export function Credit({ dataset: { credit } }: { dataset: Dataset }): VNode | null {
  if (!credit) return null;
  return (
    <p class="fine credit">
      Data:{' '}
      <a href={credit.url} rel="noreferrer">
        {credit.text}
      </a>
      . From the vega-datasets package.
    </p>
  );
}
