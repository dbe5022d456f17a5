// A site that serves product files, and the adapter on it, for tests in Node.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { parseProduct } from '../src/adapters/calories/open-food-facts/parse-product';
import { staticProductFiles } from '../src/adapters/product-files/static-product-files';
import { manualClock } from '../src/fakes/manual-clock';
import { memoryStorage } from '../src/fakes/memory-storage';
import type { ProductFiles } from '../src/ports/product-files';
import type { Storage } from '../src/ports/storage';

/** It is removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'snackscan-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives its address. It stops when the test ends. */
export async function localServer(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

export interface ProductSite {
  readonly folder: string;
  readonly clock: ReturnType<typeof manualClock>;
  /** The names of the files asked for. */
  readonly requests: string[];
  /** Answers in the site's place, unless it gives a falsy value. */
  instead?: (name: string, response: ServerResponse) => unknown;
  /** The app as it starts, on an empty device unless given one. */
  open(storage?: Storage, language?: string): ProductFiles;
}

export const noConnection: ProductSite['instead'] = (_, response) => response.destroy();

export async function productSite(): Promise<ProductSite> {
  const url = await localServer(async (request, response) => {
    const name = request.url?.slice(1) ?? '';
    site.requests.push(name);
    if (await site.instead?.(name, response)) return;
    try {
      response.end(readFileSync(join(site.folder, name)));
    } catch {
      response.writeHead(404).end();
    }
  });
  const site: ProductSite = {
    folder: join(scratchFolder(), 'products'),
    clock: manualClock(),
    requests: [],
    open: (storage = memoryStorage(), language = 'en') =>
      staticProductFiles(url, parseProduct, storage, site.clock, { language }),
  };
  return site;
}
