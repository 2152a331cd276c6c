import { useEffect, useRef, useState } from 'preact/hooks';
import { OWN } from '../data/types.ts';
import { checkFileSize } from '../reader/limits.ts';
import type { ReadOptions } from '../reader/types.ts';
import type { Update } from '../state/use-link.ts';
import { readInWorker } from './reader.ts';
import type { Job, Outcome } from './types.ts';

/** A job whose file may still be loading. */
interface Attempt extends Omit<Job, 'content'> {
  content: Promise<Job['content']>;
}

export interface UploadState extends Outcome {
  /** The file of the outcome. A failure leaves the last data set in place. */
  name: string;
  /** The file being read, if any. */
  busyWith?: string;
  /** The visitor's answers, with those that are still being applied. */
  options: ReadOptions;
  open(source: File | string): void;
  /** Reads the file again with further answers. */
  answer(options: ReadOptions): void;
  /** Reads it again with none. */
  reset(): void;
  cancel(): void;
}

async function contentOf(source: File | string): Promise<Job['content']> {
  if (typeof source === 'string') return source;
  checkFileSize(source.size);
  return new Uint8Array(await source.arrayBuffer());
}

/** The visitor's own data. A file dropped anywhere on the page is opened, not navigated to. */
export function useUpload(update: Update): UploadState {
  const [done, setDone] = useState<Outcome & { attempt?: Attempt }>({});
  const [pending, setPending] = useState<Attempt | undefined>(undefined);
  const running = useRef<AbortController | undefined>(undefined);
  const latest = pending ?? done.attempt;

  function cancel(): void {
    running.current?.abort();
    setPending(undefined);
  }

  async function run(attempt: Attempt): Promise<void> {
    cancel();
    running.current = new AbortController();
    const { signal } = running.current;
    setPending(attempt);
    const outcome = await attempt.content
      .then((content) => readInWorker({ ...attempt, content }, signal))
      .catch(({ message }: Error): Outcome => ({ failure: { message, choices: [] } }));
    if (signal.aborted) return;
    setPending(undefined);
    setDone(({ dataset }) => ({ dataset, ...outcome, attempt }));
    const rest = outcome.preview?.rest;
    if (outcome.dataset) update({ data: OWN, ...(rest && !done.preview?.rest && { top: rest }) });
  }

  function open(source: File | string): void {
    update({ view: 'upload' });
    const name = source instanceof File ? source.name : 'Pasted text';
    void run({ name, content: contentOf(source), options: {} });
  }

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

  // The questions on screen are about the last file that was read, not one that is loading.
  const asked = latest?.content === done.attempt?.content ? latest : done.attempt;
  const reread = (options: ReadOptions): void => void (asked && run({ ...asked, options }));
  return {
    ...done,
    name: done.attempt?.name ?? '',
    busyWith: pending?.name,
    options: asked?.options ?? {},
    open,
    answer: (options) => reread({ ...asked?.options, ...options }),
    reset: () => reread({}),
    cancel,
  };
}
