// `pnpm run entry-points`: derives every other list of entry points from the packages' `exports`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, rootEntryPoints, typesVersionsOf } from './support/entry-points.ts';
import { PACKAGES } from './support/packages.ts';
import { root } from './support/workspace.ts';

function update(folder: string, fields: object): void {
  const manifest = JSON.stringify({ ...manifestIn(folder), ...fields }, null, 2);
  writeFileSync(join(root, folder, 'package.json'), `${manifest}\n`);
}

for (const { folder } of PACKAGES) {
  update(folder, { typesVersions: typesVersionsOf(manifestIn(folder).exports) });
}
update('.', rootEntryPoints());
