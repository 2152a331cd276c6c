import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { SolverName } from './protocol.ts';

/** One solver's attempt at one sample. */
export interface Attempt {
  id: string;
  solver: SolverName;
  machine: string;
  limitSeconds: number;
  seconds: number;
  cost: number;
  lowerBound: number;
  optimal: boolean;
}

const folder = new URL('../../.cache/', import.meta.url);
export const LOG_FILE = fileURLToPath(new URL('experiment.jsonl', folder));

/** The last attempt of each solver at each sample and this limit. A line that an interruption cut off is skipped. */
export function readAttempts(limitSeconds: number): Attempt[] {
  const lines = existsSync(LOG_FILE) ? readFileSync(LOG_FILE, 'utf8').split('\n') : [];
  const attempts: Attempt[] = lines
    .filter((line) => line.endsWith('}'))
    .map((line) => JSON.parse(line))
    .filter((attempt) => attempt.limitSeconds === limitSeconds);
  return [
    ...new Map(attempts.map((attempt) => [`${attempt.solver} ${attempt.id}`, attempt])).values(),
  ];
}

export function logAttempt(attempt: Attempt): void {
  mkdirSync(folder, { recursive: true });
  appendFileSync(LOG_FILE, `\n${JSON.stringify(attempt)}`);
}
