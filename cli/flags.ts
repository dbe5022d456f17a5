import { parseArgs } from 'node:util';

const DEFAULT_PORT = 4173;
const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_PRODUCTS = 'products';

export const USAGE = `Usage: snackscan [options]
       snackscan products --country <name> [options]

Serves Snackscan, which shows a snack's calories from its barcode.

  --port <number>      Port to listen on, or 0 for any free one (default ${DEFAULT_PORT})
  --host <address>     Address to listen on; 0.0.0.0 lets a phone in (default ${DEFAULT_HOST})
  --https              Use a self-signed certificate; phones allow the camera only over HTTPS
  --products <folder>  Product files to serve beside the app (default ./${DEFAULT_PRODUCTS}, if it has any)
  --help               Show this text
  --version            Show the version

snackscan products builds those files, and has a --help of its own.
A browser keeps a separate diary for each address and port.`;

export interface Flags {
  readonly port: number;
  readonly host: string;
  readonly https: boolean;
  readonly products?: string;
  readonly help: boolean;
  readonly version: boolean;
}

/** Throws an error that names the flag at fault. */
export function parseFlags(args: string[]): Flags {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', short: 'p', default: String(DEFAULT_PORT) },
      host: { type: 'string', default: DEFAULT_HOST },
      https: { type: 'boolean', default: false },
      products: { type: 'string' },
      help: { type: 'boolean', short: 'h', default: false },
      version: { type: 'boolean', short: 'v', default: false },
    },
  });
  const port = /^\s*\d+\s*$/.test(values.port) ? Number(values.port) : Number.NaN;
  if (!(port <= 65_535)) throw new Error(`--port takes a whole number from 0 to 65535, not "${values.port}".`);
  const host = values.host.trim().replace(/^\[(.*)\]$/, '$1');
  // Node would take an empty host to mean every address.
  if (host === '') throw new Error(`--host takes an address, such as ${DEFAULT_HOST}.`);
  if (values.products?.trim() === '') throw new Error('--products takes a folder.');
  return { ...values, port, host };
}
