import { isList, isRecord } from '../input/check.ts';
import type { Job } from './protocol.ts';

/**
 * A copy that a worker can be sent, which a framework's proxies cannot, and that later changes to
 * the caller's arrays do not reach.
 */
export function copyJob({ series, ...rest }: Job): Job {
  const copies = Array.from(series, (values) => Float64Array.from(values, (value) => value ?? 0));
  return { ...(plainCopy(rest) as Omit<Job, 'series'>), series: copies };
}

function plainCopy(value: unknown): unknown {
  if (isList(value)) return Array.from(value, plainCopy);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plainCopy(item)]));
}
