// The built `snackscan` command, as a user runs it. SNACKSCAN_COMMAND names an installed one in its place.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

export const COMMAND = resolve(process.env.SNACKSCAN_COMMAND ?? 'dist-cli/snackscan.js');

export interface Served {
  readonly url: string;
  close(): Promise<void>;
}

/** Writes `products` in that folder, and gives what the command printed. */
export async function buildIn(
  cwd: string,
  flags: readonly string[],
  nodeFlags: readonly string[] = [],
): Promise<string> {
  return (await promisify(execFile)(process.execPath, [...nodeFlags, COMMAND, 'products', ...flags], { cwd })).stdout;
}

export async function serveIn(cwd: string): Promise<Served> {
  const server = spawn(process.execPath, [COMMAND, '--port', '0'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const gone = once(server, 'exit');
  const { value: firstLine = '' } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  const url = /http:\S+/.exec(firstLine)?.[0];
  if (!url) throw new Error('The command printed no address.');
  return {
    url,
    async close(): Promise<void> {
      server.kill();
      await gone;
    },
  };
}
