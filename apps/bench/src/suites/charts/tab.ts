import type { CDPSession, JSHandle } from 'playwright-core';
import type { Site } from './browser.ts';
import type { LiveChart } from './page/library.ts';
import type { Scene, Side, Stage } from './page/main.ts';

export type Action = keyof LiveChart;

/** A page that has loaded its scripts and drawn nothing yet. */
export interface Tab {
  session: CDPSession;
  draw(side: Side): Promise<void>;
  repeat(side: Side, action: Action, times: number): Promise<void>;
}

/** Opens a scene in a process of its own, where no code has been compiled or cached. */
export async function withTab<T>(
  { browser, url }: Site,
  { scene, hasAdapter }: { scene: Scene; hasAdapter: boolean },
  use: (tab: Tab) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage();
  // An adapter that warns has left the chart as written, which would be quick for the wrong reason.
  const warnings: string[] = [];
  page.on('console', (message) => {
    if (message.text().includes('-wiggle')) warnings.push(message.text());
  });
  try {
    await page.goto(url);
    const stage: JSHandle<Stage> = await page.evaluateHandle((args) => window.setStage(...args), [
      scene,
      hasAdapter,
    ] as const);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const result = await use({
      session,
      draw: (side) => stage.evaluate((own, side) => own.draw(side), side),
      repeat: (...args) => stage.evaluate((own, args) => own.repeat(...args), args),
    });
    if (warnings.length > 0) throw new Error(warnings[0]);
    return result;
  } finally {
    await page.close();
  }
}
