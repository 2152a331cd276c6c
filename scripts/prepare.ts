// Builds the packages when the repository itself is installed from git. For that, npm runs only
// `prepare`. pnpm runs `prepack` too, so its `prepare`, which follows every install, does nothing.
import { execa } from 'execa';
import { PNPM, root } from './support/workspace.ts';

const { npm_lifecycle_event: event, npm_config_user_agent: agent } = process.env;

if (event !== 'prepare' || !agent?.startsWith('pnpm/')) {
  // The outer install may be a production one, and has no terminal to confirm anything in.
  const npx = execa({ cwd: root, stdio: 'inherit', env: { CI: 'true' } });
  const only = ['--filter', '{.}', '--filter', './packages/*'];
  await npx('npx', [...PNPM, 'install', '--frozen-lockfile', '--prod=false', ...only]);
  await npx('npx', [...PNPM, 'run', 'build:packages']);
}
