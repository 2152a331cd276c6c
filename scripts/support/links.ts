import { posix } from 'node:path';
import Slugger from 'github-slugger';
import { marked, type Token } from 'marked';

function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

function targetsIn(markdown: string): string[] {
  return tokensOf(markdown).flatMap((token) => {
    if (token.type !== 'html') return 'href' in token ? token.href : [];
    return [...token.raw.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, target]) => target);
  });
}

function anchorsIn(markdown: string): string[] {
  const slugger = new Slugger();
  return tokensOf(markdown).flatMap((token) =>
    token.type === 'heading' ? slugger.slug(token.text) : [],
  );
}

/** The relative links in these files that lead to none of them, or to a heading that is not there. */
export function brokenLinks(files: Map<string, Buffer | string>): string[] {
  const works = (page: string, target: string): boolean => {
    const [path, anchor] = target.split('#');
    const content = files.get(path ? posix.join(posix.dirname(page), path) : page);
    return content !== undefined && (!anchor || anchorsIn(`${content}`).includes(anchor));
  };
  return [...files]
    .filter(([file]) => file.endsWith('.md'))
    .flatMap(([page, markdown]) =>
      targetsIn(`${markdown}`)
        .filter((target) => !/^[a-z]+:/.test(target) && !works(page, target))
        .map((target) => `${page} → ${target}`),
    );
}
