#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEFAULT_PRODUCTS, parseFlags, USAGE } from './flags';
import { PRODUCTS_USAGE, parseOrder } from './products/flags';
import { indexIn } from './products/folder';
import { reporterOn } from './products/progress';
import { serve } from './serve';

function fail(error: unknown, exitCode: number, advice: string = ''): never {
  console.error(`snackscan: ${(error as Error).message}${advice}`);
  process.exit(exitCode);
}

function read<Flags>(parse: (args: string[]) => Flags, args: string[], command: string): Flags {
  try {
    return parse(args);
  } catch (error) {
    return fail(error, 2, `\nRun ${command} --help for the options.`);
  }
}

async function products(args: string[]): Promise<void> {
  const order = read(parseOrder, args, 'snackscan products');
  if (order === 'help') return console.log(PRODUCTS_USAGE);
  const { buildProducts, summaryOf } = await import('./products/build');
  console.log(summaryOf(await buildProducts(order, reporterOn(process.stderr)), order.out));
}

async function app(args: string[]): Promise<void> {
  const flags = read(parseFlags, args, 'snackscan');
  if (flags.help) return console.log(USAGE);
  if (flags.version)
    return console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);

  const folder = resolve(flags.products ?? DEFAULT_PRODUCTS);
  const index = await indexIn(folder);
  if (flags.products !== undefined && !index)
    throw new Error(`${flags.products} holds no product files that this release reads. Run snackscan products.`);
  // Any other folder that happens to have the default's name is none of the network's business.
  const addresses = await serve(fileURLToPath(new URL('../dist', import.meta.url)), index && folder, flags);
  for (const address of addresses) console.log(`Snackscan: ${address}`);
  if (index) console.log(`Products:  ${index.countries.map(({ id }) => id).join(', ')}, of ${index.exportedOn}`);
  console.log(`Demo:      ${addresses[0]}?demo`);
  if (flags.https) console.log('The certificate is self-signed, so the browser will ask you to accept it.');
  else if (!/^(127\.|localhost$|::1$)/.test(flags.host)) console.log('Other devices get the camera only with --https.');
}

const args = process.argv.slice(2);
await (args[0] === 'products' ? products(args.slice(1)) : app(args)).catch((error) => fail(error, 1));
