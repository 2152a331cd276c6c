import { stripVTControlCharacters } from 'node:util';
import { preview } from 'vite';
import { onTestFinished } from 'vitest';
import type { Folder } from './folder.ts';

/** Serves a folder on loopback, to any origin, until the test ends. Returns its URL. */
export async function serve(folder: string, headers = {}): Promise<string> {
  const server = await preview({
    configFile: false,
    root: folder,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0, cors: true, headers },
  });
  onTestFinished(() => server.close());
  return `${server.resolvedUrls?.local[0]}`;
}

/** Runs a project's own Vite as a dev server on loopback, until the test ends. Returns its URL. */
export function serveWithVite(project: Folder): Promise<string> {
  const vite = project.start('vite', '--host', '127.0.0.1', '--force');
  onTestFinished(() => void vite.kill());
  return new Promise((resolve, reject) => {
    vite.catch(reject);
    vite.stdout?.on('data', (text) => {
      const url = stripVTControlCharacters(`${text}`).match(/http:\/\/127\.0\.0\.1:\d+\//);
      if (url) resolve(url[0]);
    });
  });
}
