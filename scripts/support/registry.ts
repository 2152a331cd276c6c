import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { Folder } from './folder.ts';

export interface Registry {
  url: string;
  /** Points a folder's package managers here, and hides the user's own settings and tokens. */
  connect(folder: Folder): void;
  close(): void;
}

/** An empty Verdaccio on loopback. It has no uplinks, so nothing reaches another registry. */
export async function startRegistry(): Promise<Registry> {
  const home = new Folder();
  home.write('config.yaml', {
    storage: './storage',
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    logs: { type: 'stdout', level: 'fatal' },
  });
  const server: Server = await runServer(join(home.path, 'config.yaml'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const url = `http://${host}/`;
  // npm publishes only with a token, though this registry asks for none.
  home.write('npmrc', `registry=${url}\n//${host}/:_authToken=rehearsal\n`);

  return {
    url,
    connect({ env }: Folder): void {
      for (const name of Object.keys(env)) if (/^npm_/i.test(name)) delete env[name];
      env.npm_config_registry = url;
      env.npm_config_userconfig = join(home.path, 'npmrc');
    },
    close: () => server.close().closeAllConnections(),
  };
}
