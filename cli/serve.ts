import { once } from 'node:events';
import * as http from 'node:http';
import * as https from 'node:https';
import { type AddressInfo, isIP, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import send from 'send';
import { INDEX_FILE } from '../src/adapters/product-files/format';
import type { Flags } from './flags';

const PRODUCTS_PATH = '/products';

/** The names under which a server on this host can be opened. */
function namesFor(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host];
  const interfaces = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return interfaces.filter(({ family }) => family === 'IPv4').map(({ address }) => address);
}

async function certificateFor(names: string[]): Promise<https.ServerOptions> {
  const { generate } = await import('selfsigned');
  const altNames = ['localhost', ...names].map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'Snackscan' }], {
    algorithm: 'sha256',
    extensions: [
      { name: 'subjectAltName', altNames },
      { name: 'extKeyUsage', serverAuth: true },
    ],
  });
  return { key, cert };
}

function explain(error: NodeJS.ErrnoException, { host, port }: Flags): string {
  if (error.code === 'EADDRINUSE') return `Port ${port} is already in use on ${host}. Choose another with --port.`;
  if (error.code === 'EACCES') return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
  return `Cannot listen on ${host} (${error.code}). --host takes an address of this computer.`;
}

function filesIn(app: string, products: string | undefined): http.RequestListener {
  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // A policy inside the page cannot say this.
    response.setHeader('Content-Security-Policy', "frame-ancestors 'none'");
    // So that a new build is served without a restart.
    response.setHeader('Cache-Control', 'no-cache');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const path = request.url?.replace(/[?#].*/, '') ?? '/';
    // The app asks whether there are product files, and a browser would log a 404 as an error.
    if (!products && path === `${PRODUCTS_PATH}/${INDEX_FILE}`) return void response.writeHead(204).end();
    const [root, file] =
      products && path.startsWith(`${PRODUCTS_PATH}/`) ? [products, path.slice(PRODUCTS_PATH.length)] : [app, path];
    // The files are small, so a range is passed over and the whole file is sent.
    send(request, file, { root, acceptRanges: false }).pipe(response);
  };
}

/** Resolves to the addresses at which the app is served. */
export async function serve(app: string, products: string | undefined, flags: Flags): Promise<string[]> {
  const files = filesIn(app, products);
  const names = namesFor(flags.host);
  const server = flags.https ? https.createServer(await certificateFor(names), files) : http.createServer(files);
  await once(server.listen(flags.port, flags.host), 'listening').catch((error) => {
    throw new Error(explain(error, flags));
  });
  const { port } = server.address() as AddressInfo;
  return names.map((name) => `${flags.https ? 'https' : 'http'}://${isIPv6(name) ? `[${name}]` : name}:${port}/`);
}
