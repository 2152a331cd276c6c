/** A worker may fill a core and hundreds of megabytes, so there are few. */
const MOST_WORKERS = 4;
/** With two, one long proof does not hold up all others. */
const LEAST_WORKERS = 2;

type Enqueue = (task: () => Promise<unknown>, signal: AbortSignal) => void;

/** Leaves one core to the page. */
function workerLimit(): number {
  const cores =
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.('node:os').availableParallelism() ??
    0;
  return Math.min(Math.max(cores - 1, LEAST_WORKERS), MOST_WORKERS);
}

function createQueue(): Enqueue {
  const waiting = new Set<() => void>();
  let running = 0;
  const finish = (): void => {
    running--;
    const [next] = waiting;
    next?.();
  };
  return (task, signal) => {
    const start = (): void => {
      waiting.delete(start);
      running++;
      task().then(finish, finish);
    };
    if (running < workerLimit()) return void start();
    waiting.add(start);
    signal.addEventListener('abort', () => waiting.delete(start));
  };
}

/**
 * Runs `task` once a worker may start, in the order of asking, and counts it as one until it has
 * settled. It is dropped if `signal` aborts before its turn.
 */
export const enqueue: Enqueue = (task, signal) => {
  // Global, as each adapter has its own copy of this module. A closure, as Jest empties global
  // objects after a test, while a worker may still be ending.
  const registry = globalThis as Record<symbol, Enqueue | undefined>;
  const key = Symbol.for('wiggle/workers');
  registry[key] ??= createQueue();
  registry[key](task, signal);
};
