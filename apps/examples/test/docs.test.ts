import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const root = new URL('../../../', import.meta.url);
const list = (folder) => readdirSync(new URL(folder, root)).map((name) => folder + name);
const pages = [
  'README.md',
  ...list('docs/'),
  ...list('packages/').map((folder) => `${folder}/README.md`),
].filter((page) => page.endsWith('.md') && existsSync(new URL(page, root)));
const squeeze = (text) => text.replace(/\s/g, '');

function run(code) {
  const page = code.includes('document.') ? ['--import', './page.js'] : [];
  return spawnSync(process.execPath, [...page, '--input-type=module'], {
    input: code,
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
  });
}

describe.each(pages)('%s', (page) => {
  const url = new URL(page, root);
  const text = readFileSync(url, 'utf8');

  for (const [index, [, code]] of [...text.matchAll(/^```js\n(.*?)^```/gms)].entries()) {
    it(`example ${index + 1} runs without a warning, and prints what its comments say`, {
      timeout: 60_000,
    }, () => {
      const { status, stdout, stderr } = run(code);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(
        (match) => match[1],
      );
      if (promised.length > 0) expect(squeeze(stdout)).toBe(squeeze(promised.join('')));
    });
  }

  it('links only to files that exist', () => {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(new URL(target, url)))).toEqual([]);
  });
});
