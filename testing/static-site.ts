import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const SUB_PATH = '/some/sub-path';

export interface Site {
  readonly url: string;
  close(): void;
}

/** Serves a build as a plain static host would, and under a sub-path, so that every test shows that it works there. */
export async function staticSite(folder: string = 'dist', missing: 404 | 'index.html' = 404): Promise<Site> {
  const files = sirv(folder, { dev: true, single: missing !== 404, ignores: false });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/`,
    close: () => server.close().closeAllConnections(),
  };
}
