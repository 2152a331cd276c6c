import { cpus } from 'node:os';
import { gapOf } from '../measure.ts';
import { percent } from '../report/format.ts';
import { LOG_FILE, logAttempt, readAttempts } from './log.ts';
import { SOLVERS, type Task } from './protocol.ts';

/** Runs the tasks that the log does not yet hold at this limit. */
export async function runTasks(tasks: Task[], limitSeconds: number): Promise<void> {
  const done = new Set(readAttempts(limitSeconds).map(({ solver, id }) => `${solver} ${id}`));
  const todo = tasks.filter(({ solver, sample }) => !done.has(`${solver} ${sample.id}`));
  const machine = `${cpus()[0]?.model}, Node ${process.versions.node}`;
  console.error(`${todo.length} runs to do. Stop at any time: they resume from ${LOG_FILE}`);

  for (const [index, { solver, sample }] of todo.entries()) {
    const { id, series } = sample;
    const started = performance.now();
    const { cost, lowerBound = 0, optimal } = await SOLVERS[solver](series, limitSeconds * 1000);
    const seconds = (performance.now() - started) / 1000;
    logAttempt({ id, solver, machine, limitSeconds, seconds, cost, lowerBound, optimal });
    const outcome = optimal ? 'proven' : `within ${percent(gapOf(cost, lowerBound))}`;
    console.error(
      `${index + 1} of ${todo.length}: ${solver} ${id} ${outcome} in ${seconds.toFixed(2)} s`,
    );
  }
}
