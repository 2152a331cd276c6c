/** A worker may fill a core and hundreds of megabytes, so there are few. */
const MOST_WORKERS = 4;
/** With two, one long proof does not hold up all others. */
const LEAST_WORKERS = 2;

interface Queue {
  running: number;
  waiting: Set<() => void>;
}

/** It is kept globally, as each adapter on a page has its own copy of this module. */
function sharedQueue(): Queue {
  const registry = globalThis as Record<symbol, Queue | undefined>;
  const key = Symbol.for('wiggle/workers');
  registry[key] ??= { running: 0, waiting: new Set() };
  return registry[key];
}

/** Leaves one core to the page. */
function workerLimit(): number {
  const cores =
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.('node:os').availableParallelism() ??
    0;
  return Math.min(Math.max(cores - 1, LEAST_WORKERS), MOST_WORKERS);
}

/**
 * Runs `task` once a worker may start, in the order of asking, and counts it as one until it has
 * settled. It is dropped if `signal` aborts before its turn.
 */
export function enqueue(task: () => Promise<unknown>, signal: AbortSignal): void {
  const queue = sharedQueue();
  const finish = (): void => {
    queue.running--;
    const [next] = queue.waiting;
    next?.();
  };
  const start = (): void => {
    queue.waiting.delete(start);
    queue.running++;
    task().then(finish, finish);
  };
  if (queue.running < workerLimit()) return void start();
  queue.waiting.add(start);
  signal.addEventListener('abort', () => queue.waiting.delete(start));
}
