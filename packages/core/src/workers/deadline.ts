/** The time that a worker gets, beyond its limit, to price and send its own answer. */
const GRACE_MS = 250;

/** `setTimeout` takes any longer delay for 0. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Calls `onExpiry` just after a time limit, unless `signal` has aborted by then. Returns a function
 * that tells how much of the limit is left.
 */
export function setDeadline(
  limitMs: number,
  onExpiry: () => void,
  signal: AbortSignal,
): () => number {
  const end = performance.now() + limitMs;
  if (limitMs <= LONGEST_TIMER_MS) {
    // In two steps, so that an answer that came while this thread was busy is still read.
    let timer = setTimeout(() => {
      timer = setTimeout(onExpiry, GRACE_MS);
    }, limitMs);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }
  return () => Math.max(end - performance.now(), 0);
}
