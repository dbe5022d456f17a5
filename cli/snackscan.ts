#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Flags, parseFlags, USAGE } from './flags.js';
import { serve } from './serve.js';

function fail(error: unknown, exitCode: number, advice: string = ''): never {
  console.error(`snackscan: ${(error as Error).message}${advice}`);
  process.exit(exitCode);
}

function readFlags(): Flags {
  try {
    return parseFlags(process.argv.slice(2));
  } catch (error) {
    return fail(error, 2, '\nRun snackscan --help for the options.');
  }
}

const flags = readFlags();
if (flags.help) {
  console.log(USAGE);
} else if (flags.version) {
  console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
} else {
  const addresses = await serve(fileURLToPath(new URL('../dist', import.meta.url)), flags).catch((error) =>
    fail(error, 1),
  );
  for (const address of addresses) console.log(`Snackscan: ${address}`);
  console.log(`Demo:      ${addresses[0]}?demo`);
  if (flags.https) console.log('The certificate is self-signed, so the browser will ask you to accept it.');
  else if (!/^(127\.|localhost$|::1$)/.test(flags.host)) console.log('Other devices get the camera only with --https.');
}
