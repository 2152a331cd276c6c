import type { VNode } from 'preact';

const TOKEN = /('(?:[^'\\]|\\.)*'|\/\/.*|\b(?:import|from|const|new|as|true|false|null)\b)/;

const kindOf = (token: string): string =>
  ({ "'": 'string', '/': 'comment' })[token[0]] ?? 'keyword';

/** Which lines Wiggle adds: those that mention it, and the rest of an option that spans lines. */
function addedLines(lines: string[]): boolean[] {
  let closing: RegExp | undefined;
  return lines.map((line) => {
    const isAdded = Boolean(closing) || /wiggle/i.test(line);
    if (closing?.test(line)) closing = undefined;
    else if (isAdded && line.endsWith('{')) closing ??= new RegExp(`^ {${line.search(/\S/)}}\\}`);
    return isAdded;
  });
}

export function Code({ code, label }: { code: string; label: string }): VNode {
  const lines = code.split('\n');
  const added = addedLines(lines);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="code" aria-label={label} tabIndex={0}>
      <pre>
        {lines.map((line, l) => (
          <span key={l} class={added[l] ? 'line added' : 'line'}>
            {line.split(TOKEN).map((part, i) =>
              i % 2 ? (
                <span key={i} class={kindOf(part)}>
                  {part}
                </span>
              ) : (
                part
              ),
            )}
            {'\n'}
          </span>
        ))}
      </pre>
    </section>
  );
}
