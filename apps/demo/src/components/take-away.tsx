import type { VNode } from 'preact';
import { orderCsv } from '../export/csv.ts';
import { download } from '../export/download.ts';
import { fixedOrder } from '../export/literal.ts';
import { CopyButton } from './copy-button.tsx';

const MAX_LISTED = 60;

interface Props {
  /** From the baseline outwards. */
  series: { name: string; color: string }[];
}

export function TakeAway({ series }: Props): VNode {
  const order = series.map(({ name }) => name);
  return (
    <section class="take-away" aria-label="The order">
      <div>
        <h2>The order, from the bottom up</h2>
        <Swatches series={series.slice(0, MAX_LISTED)} />
        {series.length > MAX_LISTED && <p class="fine">and {series.length - MAX_LISTED} more</p>}
      </div>
      <div class="actions">
        <button
          type="button"
          class="button"
          onClick={() => download('wiggle-order.csv', orderCsv(order), 'text/csv')}
        >
          Download as CSV
        </button>
        <CopyButton text={fixedOrder(order)} label="Copy as a fixed order" />
      </div>
    </section>
  );
}

export function Swatches({ series }: Props): VNode {
  return (
    <ol class="swatches">
      {series.map(({ name, color }) => (
        <li key={name} style={{ '--color': color }}>
          {name}
        </li>
      ))}
    </ol>
  );
}
