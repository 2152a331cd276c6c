import { chromiumPath } from './chromium.ts';

export function teardown() {
  if (chromiumPath) return;
  console.warn(`
SKIPPED: the demo's browser tests did not run, because no Chromium was found.
Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH to the
executable of any Chrome or Chromium.
`);
}
