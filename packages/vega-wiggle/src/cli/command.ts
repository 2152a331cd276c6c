import { PACKAGE_NAME } from '../warn.ts';
import { readArguments, USAGE } from './arguments.ts';
import { freezeFile, type Input } from './freeze-file.ts';

/** Vega-Lite quotes the whole spec in some errors, rows and all. */
const MAX_LINE_LENGTH = 500;

/** What the process is to print, and its exit code. */
export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs `vega-wiggle`. A failure prints one line, and nothing else. */
export async function runCommand(args: string[], stdin: Input): Promise<Outcome> {
  try {
    const request = readArguments(args);
    if (request === 'help') return { status: 0, stdout: USAGE, stderr: '' };
    const { result, warnings } = await withLogCaught(() => freezeFile(request, stdin));
    const stdout = `${JSON.stringify(result, null, 2)}\n`;
    return { status: 0, stdout, stderr: warnings.map(asLine).join('') };
  } catch (error) {
    return { status: 1, stdout: '', stderr: asLine(`${PACKAGE_NAME}: ${messageOf(error)}`) };
  }
}

/** Vega logs its errors and carries on. This throws the first, and holds the warnings back. */
async function withLogCaught<T>(run: () => Promise<T>): Promise<{ result: T; warnings: string[] }> {
  const { warn, error } = console;
  const warnings = new Set<string>();
  const errors: unknown[] = [];
  console.warn = (...parts: unknown[]): unknown => warnings.add(parts.map(messageOf).join(' '));
  console.error = (...parts: unknown[]): unknown => errors.push(parts.at(-1));
  try {
    const result = await run();
    if (errors.length === 0) return { result, warnings: [...warnings] };
  } catch (thrown) {
    errors.push(thrown);
  } finally {
    Object.assign(console, { warn, error });
  }
  throw errors[0];
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : `${error}`);

function asLine(message: string): string {
  const line = message.replace(/\s+/g, ' ').trim();
  if (line.length <= MAX_LINE_LENGTH) return `${line}\n`;
  return `${line.slice(0, MAX_LINE_LENGTH / 2)} … ${line.slice(-MAX_LINE_LENGTH / 2)}\n`;
}
