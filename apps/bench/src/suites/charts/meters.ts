import { sum } from 'd3-array';
import type { CDPSession } from 'playwright-core';
import { ADAPTER_SCRIPT } from './browser.ts';

/** Often enough to see a hundredth of a small chart's update, over a few dozen updates. */
const SAMPLING_MICROSECONDS = 250;

/** A function in the call tree of a profile. */
interface ProfileNode {
  id: number;
  callFrame: { url: string; functionName: string };
  hitCount?: number;
  children?: number[];
}

/** The time for which `run` keeps a page's main thread busy. Other processes do not add to it. */
export async function busyMs(session: CDPSession, run: () => Promise<void>): Promise<number> {
  const read = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN);
  };
  const before = await read();
  await run();
  return (await read()) - before;
}

export async function profile(
  session: CDPSession,
  run: () => Promise<void>,
): Promise<ProfileNode[]> {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  await session.send('Profiler.start');
  await run();
  return (await session.send('Profiler.stop')).profile.nodes;
}

/** The samples in the adapter's own code, as a share of all others in which the page was busy. */
export function ownShare(nodes: ProfileNode[]): number {
  const byId = new Map(nodes.map((node) => [node.id, node]));

  function ownSamples(node: ProfileNode, isCallerOwn: boolean): number {
    const { url } = node.callFrame;
    // Built-in functions and WebAssembly count for their caller.
    const isOwn = url.startsWith('http') ? url.includes(`/${ADAPTER_SCRIPT}-`) : isCallerOwn;
    const below = sum(node.children ?? [], (id) => ownSamples(byId.get(id) as ProfileNode, isOwn));
    return below + (isOwn ? (node.hitCount ?? 0) : 0);
  }

  const own = ownSamples(nodes[0], false);
  const busy = nodes.filter(
    ({ callFrame }) => !/^\((idle|program)\)$/.test(callFrame.functionName),
  );
  return own / (sum(busy, ({ hitCount }) => hitCount) - own);
}
