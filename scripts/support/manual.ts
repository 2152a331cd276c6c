import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { PACKAGES } from './packages.ts';
import { root } from './workspace.ts';

/** Matches code too, so that what looks like a link in there is passed over. */
const CODE_OR_LINK = /^```[\s\S]*?^```|`[^`\n]*`|(!?)\[((?:[^[\]]|\[[^\]]*\])*)\]\(([^)\s]+)\)/gm;

/**
 * The manual as the package in `folder` ships it: the content of each file, by its path in the
 * tarball. Links follow the files, and a link to anything else in the repository becomes plain text.
 */
export function manualFor(folder: string, read: (file: string) => Buffer): Map<string, Buffer> {
  const places = placesFor(folder);
  return new Map(
    [...places].map(([file, place]) => [
      place,
      file.endsWith('.md') ? Buffer.from(relink(`${read(file)}`, file, places)) : read(file),
    ]),
  );
}

/** By each file's path in the repository, its path in the tarball. */
function placesFor(folder: string): Map<string, string> {
  const pages = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .map((file) => `docs/${file.replaceAll('\\', '/')}`)
    .filter((file) => statSync(join(root, file)).isFile());
  const places = new Map(pages.map((file) => [file, file]));
  places.set('README.md', 'docs/packages/wiggle.md');
  for (const other of PACKAGES) {
    places.set(`${other.folder}/README.md`, `docs/packages/${other.name}.md`);
  }
  return places.set(`${folder}/README.md`, 'README.md');
}

function relink(markdown: string, file: string, places: Map<string, string>): string {
  const from = posix.dirname(places.get(file) ?? file);
  return markdown.replace(CODE_OR_LINK, (match, bang: string, text: string, target?: string) => {
    if (target === undefined || /^(#|[a-z]+:)/.test(target)) return match;
    const [path, anchor] = target.split(/(?=#)/);
    const linked = posix.join(posix.dirname(file), path);
    const place = places.get(linked) ?? places.get(posix.join(linked, 'README.md'));
    return place ? `${bang}[${text}](${posix.relative(from, place)}${anchor ?? ''})` : text;
  });
}
