#!/usr/bin/env node
import { runCommand } from './command.ts';

const { status, stdout, stderr } = await runCommand(process.argv.slice(2), process.stdin);

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.stderr.write(stderr);
process.stdout.write(stdout);
process.exitCode = status;
