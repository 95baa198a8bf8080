import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { onTestFinished } from 'vitest';
import { Folder } from './folder.js';

/** Starts an empty verdaccio on loopback for one test. It has no uplink, so nothing published to it goes further. */
export async function startRegistry(): Promise<string> {
  const home = new Folder();
  const config = {
    storage: 'storage',
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  home.write('config.yaml', JSON.stringify(config));
  const server: Server = await runServer(join(home.path, 'config.yaml'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
