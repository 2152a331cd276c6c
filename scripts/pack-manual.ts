// Run in a package's folder: `add` before it is packed, and `remove` afterwards. In between it holds
// the manual, and its README links to that copy.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { manualFor } from './support/manual.ts';
import { root } from './support/workspace.ts';

/** A README that has been replaced, and its replacement. */
interface Backup {
  original: string;
  packed: string;
}

const backupOf = (file: string): string => join(dirname(file), '.cache/readme.json');

/** A file as it was written, even while it is replaced, or if a failed pack has left it so. */
function readOriginal(file: string): Buffer {
  const content = readFileSync(file);
  if (!existsSync(backupOf(file))) return content;
  const { original, packed }: Backup = JSON.parse(readFileSync(backupOf(file), 'utf8'));
  return `${content}` === packed ? Buffer.from(original) : content;
}

function write(file: string, content: string | Buffer): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

function remove(): void {
  write('README.md', readOriginal('README.md'));
  rmSync(backupOf('README.md'), { force: true });
  rmSync('docs', { recursive: true, force: true });
}

function add(): void {
  const folder = relative(root, process.cwd()).replaceAll('\\', '/');
  const manual = manualFor(folder, (file) => readOriginal(join(root, file)));
  const backup: Backup = {
    original: readFileSync('README.md', 'utf8'),
    packed: `${manual.get('README.md')}`,
  };
  write(backupOf('README.md'), JSON.stringify(backup));
  for (const [file, content] of manual) write(file, content);
}

if (relative(join(root, 'packages'), dirname(process.cwd())) !== '') {
  throw new Error('Run this in the folder of a package, as its prepack and postpack scripts do.');
}
remove();
if (process.argv[2] === 'add') add();
