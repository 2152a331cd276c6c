import { describe, expect, test } from 'vitest';
import { manifestIn, rootEntryPoints, typesVersionsOf } from '../support/entry-points.ts';
import { PACKAGES } from '../support/packages.ts';

describe('what `pnpm run entry-points` writes is up to date', () => {
  test('in the root package', () => {
    const { bin, exports, typesVersions } = manifestIn('.');
    expect({ bin, exports, typesVersions }).toEqual(rootEntryPoints());
  });

  test.each(PACKAGES)('in $name', ({ folder }) => {
    const { exports, typesVersions } = manifestIn(folder);
    expect(typesVersions).toEqual(typesVersionsOf(exports));
  });
});

test.each(PACKAGES)('the root package asks for the same peers as $name', ({ folder }) => {
  expect(manifestIn('.').peerDependencies).toMatchObject(manifestIn(folder).peerDependencies);
});
