import type { OrderResult } from '../types.ts';
import type { Job } from '../workers/protocol.ts';
import { type ProofMethod, provers } from './provers.ts';

type Solve = (job: Job, signal: AbortSignal) => Promise<OrderResult>;

/** Has `solve` run the proofs of one method in an adapter's charts. */
export function registerProver(adapter: string, method: ProofMethod, solve: Solve): void {
  provers(adapter)[method] = ({ stack, settings, options, first, draw, host, warn }) => {
    const job: Job = {
      series: stack.series.map(({ values }) => values),
      breaks: stack.breaks,
      options: {
        ...options,
        previous: first.order,
        // A first order yields to any better one; later ones stay calm, as with every method.
        minGain: options.previous?.length ? options.minGain : 0,
        timeLimitMs: settings.timeLimitMs,
      },
    };
    const controller = new AbortController();
    const { signal } = controller;
    solve(job, signal)
      .then((result) => {
        if (signal.aborted) return;
        draw(result);
        if (`${result.order}` !== `${first.order}`) host.redraw();
      })
      .catch((error: Error) => signal.aborted || warn(`"${method}" failed: ${error.message}`));
    return controller;
  };
}
