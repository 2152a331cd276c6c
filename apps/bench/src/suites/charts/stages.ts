import { mean, median } from 'd3-array';
import type { Site } from './browser.ts';
import { busyMs, ownShare, profile } from './meters.ts';
import type { Scene, Side } from './page/main.ts';
import { type Action, type Tab, withTab } from './tab.ts';

/** How long each measurement goes on. Nine scenes of them take about ten minutes. */
const SECONDS = { cold: 6, warmUp: 1, slide: 10, redraw: 4, profile: 1.5 };

/** The fewest rounds that have a median worth the name, as pages differ by more than the adapter adds. */
const MIN_COLD_ROUNDS = 15;
const MAX_ROUNDS = 40;

/** Updates timed at once, so that talking to the browser counts for little. */
const BATCH = 4;

/** How far the window may slide: while warming up, while timed, and under the profiler. */
export const STEPS = 3 * MAX_ROUNDS * BATCH;

/** The time of one drawing on each side, and what the profiler lays to the adapter. */
export interface Overhead extends Record<Side, number> {
  own: number;
}

/** Counts rounds until the time is up. */
function* roundsFor(seconds: number, least = 1): Generator<number> {
  const end = performance.now() + 1000 * seconds;
  for (let round = 0; round < least || (round < MAX_ROUNDS && performance.now() < end); round++) {
    yield round;
  }
}

/** Each side goes first in turn, so that neither always inherits the other's garbage. */
async function inTurns<T>(
  rounds: Iterable<number>,
  measure: (side: Side) => Promise<T>,
): Promise<Record<Side, T[]>> {
  const results: Record<Side, T[]> = { on: [], off: [] };
  for (const round of rounds) {
    const sides: Side[] = round % 2 ? ['on', 'off'] : ['off', 'on'];
    for (const side of sides) results[side].push(await measure(side));
  }
  return results;
}

/** The first chart of a page. Without the option, the page has no adapter either. */
export async function firstChart(site: Site, scene: Scene): Promise<Overhead> {
  const { on, off } = await inTurns(roundsFor(SECONDS.cold, MIN_COLD_ROUNDS), (side) =>
    withTab(site, { scene, hasAdapter: side === 'on' }, (tab) =>
      busyMs(tab.session, () => tab.draw(side)),
    ),
  );
  const nodes = await withTab(site, { scene, hasAdapter: true }, (tab) =>
    profile(tab.session, () => tab.draw('on')),
  );
  return { on: median(on) as number, off: median(off) as number, own: ownShare(nodes) };
}

/** Updates of two charts on one page, which thus share the library's compiled code. */
export function updates(site: Site, scene: Scene): Promise<Record<Action, Overhead>> {
  return withTab(site, { scene, hasAdapter: true }, async (tab) => {
    await tab.draw('off');
    await tab.draw('on');
    await inTurns(roundsFor(SECONDS.warmUp), (side) => tab.repeat(side, 'slide', BATCH));
    return { slide: await repeated(tab, 'slide'), redraw: await repeated(tab, 'redraw') };
  });
}

/** Takes means, as a median would hide the updates that search. */
async function repeated({ session, repeat }: Tab, action: Action): Promise<Overhead> {
  const { on, off } = await inTurns(
    roundsFor(SECONDS[action]),
    async (side) => (await busyMs(session, () => repeat(side, action, BATCH))) / BATCH,
  );
  const nodes = await profile(session, async () => {
    for (const _ of roundsFor(SECONDS.profile)) await repeat('on', action, BATCH);
  });
  return { on: mean(on) as number, off: mean(off) as number, own: ownShare(nodes) };
}
