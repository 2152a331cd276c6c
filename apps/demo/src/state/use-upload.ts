import { useEffect, useRef, useState } from 'preact/hooks';
import { OWN } from '../data/catalog.ts';
import { withColors } from '../data/colors.ts';
import type { ColoredDataset } from '../data/types.ts';
import {
  checkFileSize,
  type Finding,
  ReadError,
  type ReadOptions,
  readTable,
} from '../reader/index.ts';
import type { Update } from './use-link.ts';

interface Attempt {
  name: string;
  source: File | string;
  options: ReadOptions;
}

interface Outcome {
  /** The last file that could be read. A later failure leaves it in place. */
  dataset?: ColoredDataset;
  findings?: Finding[];
  failure?: { name: string; error: ReadError };
}

export interface UploadState extends Outcome {
  open(source: File | string): void;
  /** Reads the last file again. */
  answer(options: ReadOptions): void;
}

/** The visitor's own data. A file dropped anywhere on the page is opened, not navigated to. */
export function useUpload(update: Update): UploadState {
  const [outcome, setOutcome] = useState<Outcome>({});
  const latest = useRef<Attempt | undefined>(undefined);

  async function attempt(next: Attempt): Promise<void> {
    latest.current = next;
    const { name, source, options } = next;
    try {
      if (source instanceof File) checkFileSize(source.size);
      const content = source instanceof File ? new Uint8Array(await source.arrayBuffer()) : source;
      if (latest.current !== next) return;
      const { table, findings } = readTable(content, options);
      const measure = `${table.series.length} series over ${table.labels.length} time points`;
      const dataset = withColors({
        id: OWN,
        shortTitle: 'Your data',
        title: name,
        measure,
        ...table,
      });
      setOutcome({ dataset, findings });
      update({ view: 'upload', data: OWN });
    } catch (cause) {
      const error = cause instanceof ReadError ? cause : new ReadError(String(cause));
      setOutcome(({ dataset }) => ({ dataset, failure: { name, error } }));
      update({ view: 'upload' });
    }
  }

  const open = (source: File | string): void =>
    void attempt({
      name: source instanceof File ? source.name : 'Pasted text',
      source,
      options: {},
    });

  useEffect(() => {
    const accept = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') open(event.dataTransfer.files[0]);
    };
    const listeners = new AbortController();
    addEventListener('dragover', accept, { signal: listeners.signal });
    addEventListener('drop', accept, { signal: listeners.signal });
    return () => listeners.abort();
  });

  return {
    ...outcome,
    open,
    answer(options) {
      const { current } = latest;
      if (current) void attempt({ ...current, options: { ...current.options, ...options } });
    },
  };
}
