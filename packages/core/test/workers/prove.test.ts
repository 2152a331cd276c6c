import { describe, expect, it, onTestFinished, vi } from 'vitest';
// The built module, since it holds the source of its worker.
import { solveMilp } from '../../dist/milp.js';
import { orderSeries } from '../../src/index.ts';
import { prove } from '../../src/workers/prove.ts';
import { expectAtMost, expectClose, walks } from '../support/data.ts';
import { costByBorders, range } from '../support/oracle.ts';
import { obeys } from '../support/rules.ts';

const series = walks(20, 12);
const keep = { together: [[0, 7, 13]], inOrder: [[9, 4]] };

/** A worker that runs `body`, with `job` and `send` in scope, once it has its job. */
const workerThat = (body) => ({
  source: `
    const { parentPort } = require('node:worker_threads');
    const send = (reply) => parentPort.postMessage(reply);
    parentPort.on('message', (job) => { ${body} });
    send({ hasLoaded: true });`,
});
const HANG = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)';
const ANSWER = 'send({ result: { order: job.options.previous } })';

const run = (body, options = {}, more = {}) =>
  prove(workerThat(body), { series, options }, { clockStarts: 'now', ...more });

/** Counts this test's workers, and checks that none outlives it. */
function watchWorkers() {
  const count = { started: 0, alive: 0, peak: 0 };
  const watch = (worker) => {
    count.started++;
    count.peak = Math.max(count.peak, ++count.alive);
    worker.on('exit', () => count.alive--);
  };
  process.on('worker', watch);
  onTestFinished(async () => {
    process.off('worker', watch);
    await vi.waitUntil(() => count.alive === 0, 30_000);
  });
  return count;
}

/** Lets the time limit pass as soon as the worker has made this report. */
async function endAfter(progress, options = {}) {
  watchWorkers();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const body = `send({ progress: ${JSON.stringify(progress)} }); ${HANG}`;
  const onProgress = () => vi.runAllTimers();
  return run(body, options, { onProgress }).finally(vi.useRealTimers);
}

describe('at the time limit', () => {
  const { order, cost } = orderSeries(series);

  it('a worker that never reported is ended, and the order is still good and obeys the rules', async () => {
    watchWorkers();
    const onProgress = vi.fn();
    const result = await run(HANG, { timeLimitMs: 0, keep }, { onProgress });
    expect(onProgress.mock.calls).toMatchObject([[{ order: result.order, cost: result.cost }]]);
    expect(obeys(result.order, { keep })).toBe(true);
    expectClose(result.cost, costByBorders(series, result.order));
    expectClose(result.inputCost, costByBorders(series, range(20)));
    expect(result.cost).toBeLessThan(result.inputCost);
    expectAtMost(result.lowerBound, cost);
    expect(result.optimal).toBe(false);
  });

  it('a large stack that got no report is as good as upwardsOpt makes it', async () => {
    const job = { series: walks(60, 200), options: { timeLimitMs: 0 } };
    const result = await prove(workerThat(HANG), job, { clockStarts: 'now' });
    expectAtMost(result.cost, orderSeries(job.series, { method: 'upwardsOpt' }).cost);
  });

  it('the last report is the result', async () => {
    const pin = { bottom: order.slice(0, 2), top: order.slice(-1) };
    const result = await endAfter({ order, cost, lowerBound: 0.99 * cost }, { pin });
    expect(result).toMatchObject({ order, optimal: false });
    expectClose(result.cost, cost);
    expectClose(result.lowerBound, 0.99 * cost);
  });

  it('a bound that the solver has not stood by proves nothing', async () => {
    const result = await endAfter({ order: range(20), cost: 1, lowerBound: 1 });
    expect(result.optimal).toBe(false);
    expectAtMost(result.lowerBound, cost);
  });

  it('the previous order stays unless the last report saves minGain', async () => {
    const options = { previous: range(20), minGain: 0.999 };
    expect((await endAfter({ order, cost, lowerBound: 0 }, options)).order).toEqual(range(20));
  });
});

it.each([
  ['exits', 'process.exit(0)', 'the worker ended without an answer'],
  ['crashes', 'throw new Error("out of memory")', 'out of memory'],
  ['fails', 'send({ error: new RangeError("bad job") })', 'bad job'],
])('a worker that %s rejects', async (_, body, message) => {
  watchWorkers();
  await expect(run(body, { timeLimitMs: Infinity })).rejects.toThrow(message);
});

describe('the queue', () => {
  /** Occupies every worker, and returns the function that frees them. */
  function block() {
    const controller = new AbortController();
    const { signal } = controller;
    for (const _ of range(4)) run(HANG, { timeLimitMs: Infinity }, { signal }).catch(() => {});
    return () => controller.abort();
  }

  it('runs all proofs on a few workers, whichever copy of core asks', async () => {
    const count = watchWorkers();
    const provers = [];
    for (const _ of range(3)) {
      vi.resetModules();
      provers.push((await import('../../src/workers/prove.ts')).prove);
    }
    const proofs = range(9).map((n) =>
      provers[n % 3](
        workerThat(ANSWER),
        { series, options: { previous: [n] } },
        { clockStarts: 'inTurn' },
      ),
    );
    expect((await Promise.all(proofs)).flatMap(({ order }) => order)).toEqual(range(9));
    expect(count.peak).toBeLessThanOrEqual(4);
  });

  it('answers a waiting caller at its time limit, and starts no worker for it', async () => {
    const count = watchWorkers();
    const free = block();
    const { order } = await run(ANSWER, { timeLimitMs: 0 });
    expect(order).toHaveLength(20);
    const { started } = count;
    free();
    await run(ANSWER, { timeLimitMs: Infinity });
    expect(count.started).toBe(started + 1);
  });

  it("starts a chart's clock only in its turn", async () => {
    watchWorkers();
    const free = block();
    const settled = vi.fn();
    const proof = run(HANG, { timeLimitMs: 0 }, { clockStarts: 'inTurn' }).then(settled);
    await run(ANSWER, { timeLimitMs: 100 });
    expect(settled).not.toHaveBeenCalled();
    free();
    await proof;
  });
});

describe('a job', () => {
  const proxy = (value) =>
    typeof value === 'object' && value !== null
      ? new Proxy(value, { get: (target, key) => proxy(target[key]) })
      : value;

  it("reaches HiGHS with its rules, through a framework's proxies", async () => {
    const few = walks(6, 5);
    const options = {
      keep: { together: [[0, 5]], inOrder: [[4, 1, 2]] },
      objective: { wiggle: 1 },
      x: [0, 1, 2, 5, 6],
    };
    const result = await solveMilp(proxy(few), proxy({ ...options, timeLimitMs: Infinity }));
    expect(obeys(result.order, options)).toBe(true);
    expect(result.optimal).toBe(true);
    expectClose(result.cost, orderSeries(few, options).cost);
  });

  it('is not reached by later changes to its arguments', async () => {
    const previous = [1, 2];
    const proof = run(ANSWER, { previous, timeLimitMs: Infinity });
    previous.reverse();
    expect((await proof).order).toEqual([1, 2]);
  });
});
