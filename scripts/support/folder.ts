import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execa, type ResultPromise } from 'execa';
import { scratchFolder } from './scratch.ts';
import { PNPM, root } from './workspace.ts';

/** What package managers and vitest add, and a user's shell lacks. Network settings stay. */
const ADDED = /^(NODE_PATH|NODE_ENV|INIT_CWD|npm_(?!config_(registry|.*proxy|cafile|cache)$).*)$/i;

const userEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
    .join(delimiter),
};

/** A folder outside the checkout, in which commands run as they would for a user. */
export class Folder {
  readonly path: string;
  readonly env = { ...userEnv };

  constructor(prefix = 'folder-') {
    this.path = mkdtempSync(join(scratchFolder(), prefix));
  }

  read(file: string): string {
    return readFileSync(join(this.path, file), 'utf8');
  }

  write(file: string, content: string | object): void {
    const path = join(this.path, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  }

  /** Returns a command's output. Rejects with it if the command fails. */
  async run(command: string, ...args: string[]): Promise<string> {
    return `${(await this.start(command, ...args)).stdout}`;
  }

  start(command: string, ...args: string[]): ResultPromise {
    return execa(command, args, {
      cwd: this.path,
      env: this.env,
      extendEnv: false,
      stdin: 'ignore',
      preferLocal: true,
    });
  }

  pnpm(...args: string[]): Promise<string> {
    return this.run('npx', ...PNPM, ...args);
  }
}

/** A clone of the last commit. Uncommitted changes are not in it. */
export async function cloneRepository(): Promise<Folder> {
  const clone = new Folder();
  await clone.run('git', 'clone', '--quiet', root, '.');
  await clone.run('git', 'checkout', '--quiet', '-B', 'main');
  return clone;
}
