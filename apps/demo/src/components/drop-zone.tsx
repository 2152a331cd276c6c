import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { MAX_MEGABYTES } from '../reader/index.ts';

export function DropZone({ onOpen }: { onOpen(source: File | string): void }): VNode {
  useEffect(() => {
    const paste = (event: ClipboardEvent): void => {
      // Cells copied from Excel come as text and as a picture.
      const source = event.clipboardData?.getData('text/plain') || event.clipboardData?.files[0];
      if (!source) return;
      event.preventDefault();
      onOpen(source);
    };
    document.addEventListener('paste', paste);
    return () => document.removeEventListener('paste', paste);
  }, [onOpen]);

  function pick(input: HTMLInputElement): void {
    if (input.files?.[0]) onOpen(input.files[0]);
    // So that the same file can be picked again once it is mended.
    input.value = '';
  }

  return (
    <section class="drop-zone">
      <h2>Drop a CSV or TSV file here</h2>
      <label class="button primary">
        Choose a file
        <input
          type="file"
          class="unseen"
          accept=".csv,.tsv,.tab,.txt,text/*"
          onChange={(event) => pick(event.currentTarget)}
        />
      </label>
      <textarea rows={1} aria-label="Paste cells" placeholder="or paste cells from a spreadsheet" />
      <p class="fine">Up to {MAX_MEGABYTES} MB</p>
    </section>
  );
}
