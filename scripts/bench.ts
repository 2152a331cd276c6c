// `npm run bench -- <arguments>`
import { execa } from 'execa';
import { PNPM, root } from './support/workspace.ts';

// npm says in INIT_CWD where the user ran it, but each nested package manager overwrites that.
const env = { WIGGLE_CWD: process.env.INIT_CWD ?? process.cwd() };
const steps = [
  ['run', 'build:packages'],
  ['--filter', 'bench', 'run', 'bench', ...process.argv.slice(2)],
];

for (const step of steps) {
  const options = { cwd: root, env, stdio: 'inherit', reject: false } as const;
  const { failed, exitCode } = await execa('npx', [...PNPM, ...step], options);
  if (failed) process.exit(exitCode ?? 1);
}
