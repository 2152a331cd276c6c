import type { Instance } from '../data/instance.ts';
import type { Report } from '../report/publish.ts';
import { readAttempts } from './log.ts';
import { tasksFor } from './protocol.ts';
import { experimentReport } from './report.ts';
import { runTasks } from './run.ts';

export const EXPERIMENT_OPTIONS = {
  limit: { type: 'string', default: '10' },
  part: { type: 'string' },
  'report-only': { type: 'boolean', default: false },
} as const;

export const EXPERIMENT_USAGE = `  --limit <seconds>  experiment: the time for each proof (10)
  --part <k>/<n>     experiment: run the k-th of n equal parts, and do not report
  --report-only      experiment: report what has been run so far`;

interface Options {
  limit: string;
  part?: string;
  'report-only': boolean;
}

/** Runs what is left of the experiment, or of one part, and reports on the whole. */
export async function runExperiment(samples: Instance[], options: Options): Promise<Report> {
  const limit = Number(options.limit);
  if (!(limit > 0)) throw new Error(`--limit takes seconds above 0, not "${options.limit}"`);
  const [part, parts] = (options.part ?? '1/1').split('/').map(Number);
  if (!(Number.isInteger(part) && Number.isInteger(parts) && part >= 1 && part <= parts)) {
    throw new Error(`--part takes a value such as 1/2, not "${options.part}"`);
  }
  const tasks = tasksFor(samples).filter((_, index) => index % parts === part - 1);
  if (!options['report-only']) await runTasks(tasks, limit);
  if (options.part) return { blocks: {} };

  const attempts = readAttempts(limit);
  if (attempts.length === 0) throw new Error(`nothing has been run at a limit of ${limit} s`);
  return experimentReport(samples, attempts);
}
