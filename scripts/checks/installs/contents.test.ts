import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Folder } from '../../support/folder.ts';
import { brokenLinks } from '../../support/links.ts';
import { PACKAGES } from '../../support/packages.ts';
import { tarballOf } from '../../support/tarballs.ts';
import { root } from '../../support/workspace.ts';

describe.each(PACKAGES)('the tarball of $name', ({ name }) => {
  const folder = new Folder();
  const files = new Map<string, string>();
  const tool = (command: string): string => join(root, 'scripts/node_modules/.bin', command);
  const named = (pattern: RegExp): string[] =>
    [...files.keys()].filter((file) => pattern.test(file));

  beforeAll(async () => {
    await folder.run('tar', '-xzf', tarballOf(name));
    for (const file of (await folder.run('tar', '-tzf', tarballOf(name))).split('\n')) {
      files.set(file.replace('package/', ''), folder.read(file));
    }
  });

  test('passes publint', async () => {
    expect(await folder.run(tool('publint'), tarballOf(name), '--strict')).not.toMatch(/Errors/);
  });

  test('passes are-the-types-wrong', async () => {
    expect(await folder.run(tool('attw'), tarballOf(name))).toContain('No problems found');
  });

  test('holds the licence and nothing stale', () => {
    expect(named(/^LICENSE$|stale/)).toEqual(['LICENSE']);
  });

  test('maps every script to sources that it holds', () => {
    expect(named(/\.c?js$/)).toContain('dist/index.js');
    for (const script of named(/\.c?js$/)) {
      expect(files.get(script), script).toMatch(/\/\/# sourceMappingURL=.+\.map\s*$/);
      const { sources, sourcesContent = [] } = JSON.parse(files.get(`${script}.map`) ?? '');
      expect(sourcesContent.filter(Boolean), script).toHaveLength(sources.length);
    }
  });

  test('holds the manual, and no link that leads outside', () => {
    expect(files.get('README.md')).toContain('](docs/api.md');
    expect(brokenLinks(files)).toEqual([]);
  });

  test('describes every option that its types declare', () => {
    const types = named(/\.d\.ts$/).map((file) => files.get(file));
    const declarations = types
      .join('\n')
      .match(/^interface \w*(Options|Settings|Keep|Pin)\b.*?^}/gms);
    const options = declarations?.join('\n').match(/(?<=^ {4})\w+(?=\?:)/gm) ?? [];
    const manual = named(/\.md$/)
      .map((file) => files.get(file))
      .join('\n');
    expect(options).toContain('minGain');
    expect(
      options.filter((option) => !new RegExp(`\`[\\w.]*\\b${option}\\b`).test(manual)),
    ).toEqual([]);
  });
});
