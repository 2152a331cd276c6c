// `npm test`: lints, builds, type-checks and tests. Prints a line for what passes, and all the output
// of what fails.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { execa } from 'execa';
import { root } from './support/workspace.ts';

/** Each may use several cores, but seldom keeps them all busy. */
const STEPS_AT_ONCE = 2;

interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

const total = { passed: 0, failed: 0 };
const reports = mkdtempSync(join(tmpdir(), 'wiggle-reports-'));

/** Runs pnpm and prints what came of it. A step that fails counts as at least one failure. */
async function step(
  name: string,
  args: string[],
  count?: () => Counts | undefined,
): Promise<boolean> {
  const { failed, all, durationMs } = await execa('pnpm', args, {
    cwd: root,
    all: true,
    reject: false,
    stdin: 'ignore',
  });
  const counts = count?.();
  total.passed += counts?.passed ?? 0;
  total.failed += Math.max(counts?.failed ?? 0, Number(failed));

  const details = Object.entries(counts ?? {}).flatMap(([kind, n]) => (n ? `${kind}: ${n}` : []));
  const time = `${Math.round(durationMs / 1000)} s`.padStart(6);
  if (failed) console.log(`\n${all}\n`);
  console.log(
    `${failed ? 'FAIL' : 'ok  '} ${name.padEnd(24)}${time}  ${details.join(', ')}`.trim(),
  );
  const [whySkipped] = all?.match(/^SKIPPED:.*?\n$/ms) ?? [];
  if (whySkipped && !failed) console.log(whySkipped);
  return !failed;
}

function testsIn(folder: string): Promise<boolean> {
  const file = join(reports, folder, 'report.json');
  const flags = [
    '--reporter=dot',
    '--reporter=json',
    `--outputFile=${file}`,
    '--silent=passed-only',
  ];
  return step(folder, ['--dir', folder, '--silent', 'run', 'test', ...flags], () => {
    if (!existsSync(file)) return;
    const { numPassedTests, numFailedTests, numPendingTests } = JSON.parse(
      readFileSync(file, 'utf8'),
    );
    return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests };
  });
}

async function foldersWithTests(): Promise<string[]> {
  const { stdout } = await execa('pnpm', ['ls', '--recursive', '--depth=-1', '--json'], {
    cwd: root,
  });
  return (JSON.parse(stdout) as { path: string }[])
    .filter(({ path }) => existsSync(join(path, 'test')))
    .map(({ path }) => relative(root, path));
}

async function runSideBySide(steps: (() => Promise<unknown>)[]): Promise<void> {
  const waiting = steps.values();
  const lane = async (): Promise<void> => {
    for (const run of waiting) await run();
  };
  await Promise.all(Array.from({ length: STEPS_AT_ONCE }, lane));
}

await step('lint', ['--silent', 'run', 'lint']);
if (await step('build', ['--silent', 'run', 'build', '--output-logs=errors-only'])) {
  const tests = (await foldersWithTests()).map((folder) => () => testsIn(folder));
  const typecheck = ['--recursive', '--no-bail', '--workspace-concurrency=1', 'run', 'typecheck'];
  await runSideBySide([...tests, () => step('typecheck', typecheck)]);
}
rmSync(reports, { recursive: true });
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
