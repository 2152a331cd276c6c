import type { Script, Thread, ThreadListeners } from './protocol.ts';
import { fileOf, isBundled } from './urls.ts';

/**
 * A worker can start from its file, if that is served from the page's origin, or from a blob, if
 * the Content-Security-Policy allows those. Either may fail, so the other is tried next.
 */
type Route = 'file' | 'blob';

/** The route that has worked. Trying the other again would log the same error again. */
let provenRoute: Route | undefined;

/** Starts a web worker by the first route that loads. */
export function startWebThread(script: Script, { onReply, onDeath }: ThreadListeners): Thread {
  const file = fileOf(script);
  const routes = routesTo(script, file);
  let worker: Worker | undefined;

  const tryNextRoute = (): void => {
    worker?.terminate();
    const route = routes.shift();
    if (!route) return void onDeath(loadError(script, file));
    try {
      worker = route === 'file' ? open(`${file}`) : openBlob(script.source ?? importOf(file));
    } catch {
      return void tryNextRoute();
    }
    let hasLoaded = false;
    worker.onmessage = ({ data }) => {
      [hasLoaded, provenRoute] = [true, route];
      onReply(data);
    };
    worker.onmessageerror = () => onDeath(new Error("the worker's answer could not be read"));
    worker.onerror = (event) => {
      event.preventDefault();
      if (hasLoaded) onDeath(new Error(event.message || 'the worker ended without an answer'));
      else tryNextRoute();
    };
  };
  tryNextRoute();

  return {
    send: (job) => worker?.postMessage(job),
    async end() {
      routes.length = 0;
      worker?.terminate();
    },
  };
}

function routesTo(script: Script, file: URL | undefined): Route[] {
  if (!file || file.origin !== globalThis.location?.origin) return ['blob'];
  const first = provenRoute ?? (isServed(script, file) ? 'file' : 'blob');
  return first === 'file' ? ['file', 'blob'] : ['blob', 'file'];
}

/** The file is likely to be there if the package is served as it is, or a bundler has shipped it. */
function isServed({ name, source }: Script, file: URL): boolean {
  return !source || /wiggle[^/]*\/dist\/[^/]+$/.test(file.pathname) || isBundled(file, name);
}

function open(url: string): Worker {
  return new Worker(url, { type: 'module' });
}

function openBlob(source: string): Worker {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return new Worker(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A worker may import a script from another origin, though it may not start from one. */
function importOf(file: URL | undefined): string {
  return `importScripts(${JSON.stringify(file)})`;
}

function loadError({ name, source }: Script, file: URL | undefined): Error {
  const place = file?.href ?? name;
  return new Error(
    source
      ? `no worker could start: allow "worker-src blob:" in the Content-Security-Policy, or "worker-src 'self'" with ${name} served beside the page's script`
      : `no worker could start from ${place}: serve that file, and allow "worker-src 'self' blob:" in any Content-Security-Policy`,
  );
}
