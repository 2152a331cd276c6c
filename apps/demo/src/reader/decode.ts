import { type Choice, type Context, ReadError } from './types.ts';

const CODE_PAGES: Record<string, string> = {
  'windows-1252': 'Windows-1252 (Western)',
  'windows-1250': 'Windows-1250 (Central European)',
  'windows-1251': 'Windows-1251 (Cyrillic)',
  macintosh: 'Mac Roman',
  shift_jis: 'Shift JIS',
  gb18030: 'GB 18030',
};

const SAVE_AS = 'Save it as “CSV UTF-8” and try again.';

/** Turns a file's bytes into text. */
export function decode(bytes: Uint8Array, { options, note }: Context): string {
  const startsWith = (...marks: number[]): boolean => marks.every((mark, i) => bytes[i] === mark);
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new ReadError(`This is a workbook or an archive, not a text file. ${SAVE_AS}`);
  }
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new ReadError(`The file is in UTF-32, which browsers cannot read. ${SAVE_AS}`);
  }

  const unicode = startsWith(0xff, 0xfe)
    ? 'utf-16le'
    : startsWith(0xfe, 0xff)
      ? 'utf-16be'
      : (unmarkedUtf16(bytes) ?? 'utf-8');
  let text: string;
  try {
    text = new TextDecoder(unicode, { fatal: true }).decode(bytes);
    note('Encoding', unicode.toUpperCase());
  } catch {
    if (unicode !== 'utf-8' || startsWith(0xef, 0xbb, 0xbf)) {
      throw new ReadError(`The file starts as ${unicode.toUpperCase()} but is damaged. ${SAVE_AS}`);
    }
    if (!options.encoding) refuseMixed(bytes);
    const { encoding = 'windows-1252' } = options;
    // Streaming avoids a shortcut in some versions of Node that takes Windows-1252 for Latin-1.
    text = new TextDecoder(encoding).decode(bytes, { stream: true });
    const name = CODE_PAGES[encoding] ?? encoding.toUpperCase();
    note(
      'Encoding',
      `Not valid UTF-8, and read as ${name}. Check the names.`,
      otherPages(encoding),
    );
  }
  if (text.includes('\0')) throw new ReadError(`This is not a text file. ${SAVE_AS}`);
  return text;
}

/** A code page would garble a file that is UTF-8 but for a few bytes. */
function refuseMixed(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const damaged = text.split('\ufffd');
  const intact = text.replace(/[\p{ASCII}\ufffd]/gu, '');
  if (intact.length < damaged.length) return;
  throw new ReadError(`The file is UTF-8, except on line ${damaged[0].split('\n').length}.`, [
    { label: 'Read it as UTF-8', options: { encoding: 'utf-8' } },
    ...otherPages('utf-8'),
  ]);
}

/** Digits and separators have a zero in one byte of two. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4000);
  const zeros = [0, 0];
  for (const [i, byte] of start.entries()) if (byte === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= start.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const otherPages = (current: string): Choice[] =>
  Object.entries(CODE_PAGES)
    .filter(([encoding]) => encoding !== current)
    .map(([encoding, label]) => ({ label, options: { encoding } }));
