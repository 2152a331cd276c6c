import { withColors } from '../data/colors.ts';
import { coarsen } from '../data/time.ts';
import { OWN } from '../data/types.ts';
import { ReadError, readTable } from '../reader/index.ts';
import { count } from '../reader/wording.ts';
import type { Job, Outcome } from './types.ts';

function read({ name, content, options }: Job): Outcome {
  try {
    const { table, findings, preview } = readTable(content, options);
    const { labels, series } = table;
    const dataset = withColors({
      ...table,
      id: OWN,
      shortTitle: 'Your data',
      title: name,
      measure: `${count(series.length, 'series', 'series')} over ${count(labels.length, 'time point')}`,
      labels: coarsen(labels),
    });
    return { dataset, findings, preview };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { failure: { message: error.message, choices: error.choices }, preview: error.preview };
  }
}

self.onmessage = ({ data }: MessageEvent<Job>): void => postMessage(read(data));
