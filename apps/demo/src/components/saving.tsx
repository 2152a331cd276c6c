import type { VNode } from 'preact';
import { formatPercent, formatProof, type Outcome, savingOf } from '../data/format.ts';
import type { Objective } from '../state/link.ts';

/** What each objective's cost measures. */
const COST_NAMES: Record<Objective, string> = {
  wiggle: 'wiggle',
  straightness: 'bending',
  continuity: 'discontinuity',
};

export function Saving({ outcome, objective }: { outcome: Outcome; objective: Objective }): VNode {
  const saving = savingOf(outcome);
  const proof = outcome.optimal ? 'optimal' : formatProof(outcome.cost, outcome.lowerBound);
  return (
    <p class="saving" role="status">
      <strong>{formatPercent(Math.abs(saving))}</strong>{' '}
      <span>
        {saving < 0 ? 'more' : 'less'} {COST_NAMES[objective]}{' '}
        {proof && <small>{proof === 'optimal' ? 'proven optimal' : `${proof} of optimal`}</small>}
      </span>
    </p>
  );
}
