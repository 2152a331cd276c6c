import type { Script } from './protocol.ts';

/**
 * The URL of the file that this code is in, or in CommonJS its path. A bundle that is not a module
 * may know neither.
 */
export function ownUrl(): string | undefined {
  try {
    return import.meta.url;
  } catch {
    return;
  }
}

/** Whether a bundler has shipped the file that `request` names, and put its `url` in that place. */
export function isBundled(url: URL, request: string): boolean {
  return url.href !== new URL(request, ownUrl()).href;
}

/** Where a script's file should be, if this bundle knows its own URL. */
export function fileOf(script: Script): URL | undefined {
  try {
    return new URL(`${script.url()}`, globalThis.location?.href);
  } catch {
    return;
  }
}
