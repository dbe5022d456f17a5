// Fetches the export into a file. What has arrived outlasts a broken connection, and the command itself.
import { createHash } from 'node:crypto';
import { mkdir, open, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Reporter, sizeInWords } from './progress';

const STALLED_AFTER_MS = 60_000;
/** The waits between tries that bring nothing new. */
const PAUSES_MS = [250, 1000, 2000, 4000];

/** Trying again would not help. */
class Refusal extends Error {}

/** What tells one day's export from the next. */
interface Version {
  readonly tag: string | null;
  readonly bytes: number | null;
}

export function downloadPathFor(url: string): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(cache, 'snackscan', `export-${createHash('sha256').update(url).digest('hex').slice(0, 12)}.parquet`);
}

export async function discardDownload(path: string): Promise<void> {
  for (const file of [path, `${path}.json`]) await rm(file, { force: true });
}

function versionOf({ status, headers }: Response): Version {
  const bytes = status === 206 ? headers.get('Content-Range')?.split('/')[1] : headers.get('Content-Length');
  return { tag: headers.get('ETag') ?? headers.get('Last-Modified'), bytes: Number(bytes) || null };
}

async function progressIn(path: string): Promise<{ version?: Version; bytes: number }> {
  try {
    const version: Version = JSON.parse(await readFile(`${path}.json`, 'utf8'));
    // A server refuses a range that starts at the end, so a whole file is asked for its last byte.
    return { version, bytes: Math.min((await stat(path)).size, (version.bytes ?? 1) - 1) };
  } catch {
    return { bytes: 0 };
  }
}

/** The reply, and the place in the file at which its body starts. */
async function ask(url: string, path: string, signal: AbortSignal): Promise<[response: Response, start: number]> {
  const { version, bytes } = await progressIn(path);
  const headers = { 'Accept-Encoding': 'identity', ...(bytes > 0 && { Range: `bytes=${bytes}-` }) };
  const response = await fetch(url, { headers, signal });
  const { status } = response;
  if (status === 200) return [response, 0];
  const isSame = JSON.stringify(versionOf(response)) === JSON.stringify(version);
  if (status === 206 && isSame && response.headers.get('Content-Range')?.startsWith(`bytes ${bytes}-`))
    return [response, bytes];
  await response.body?.cancel();
  if (bytes > 0 && (status === 206 || status === 416)) {
    // The export has been rewritten since.
    await discardDownload(path);
    return ask(url, path, signal);
  }
  if (status >= 500 || status === 429) throw new Error(`the server answered ${status}`);
  throw new Refusal(`${url} answered ${status}. Check the address, or download the export and name it with --from.`);
}

/** Errors of the disk are refusals; those of the connection are worth another try. */
async function onDisk<Value>(path: string, writing: Promise<Value>): Promise<Value> {
  return writing.catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === 'ENOSPC' ? 'the disk is full' : code;
    throw new Refusal(`Cannot write ${path}: ${cause}. XDG_CACHE_HOME names another place for the download.`);
  });
}

async function receive(url: string, path: string, reporter: Reporter): Promise<void> {
  const request = new AbortController();
  const stalled = setTimeout(() => request.abort(new Error('nothing came for a minute')), STALLED_AFTER_MS);
  try {
    const [response, start] = await ask(url, path, request.signal);
    if (response.headers.get('Content-Type')?.startsWith('text/html'))
      throw new Refusal(`${url} gave a web page, not a Parquet file.`);
    const version = versionOf(response);
    const size = version.bytes ? sizeInWords(version.bytes) : 'of a size that the server does not give';
    const resuming = start > 0 ? ` Resuming after ${sizeInWords(start)}.` : '';
    reporter.say(`The export is ${size}. It is kept in ${path} until the files are built.${resuming}`);
    await onDisk(path, mkdir(dirname(path), { recursive: true }));
    const file = await onDisk(path, open(path, 'a'));
    try {
      await file.truncate(start);
      await onDisk(path, writeFile(`${path}.json`, JSON.stringify(version)));
      const onProgress = reporter.stage('Downloading');
      let received = start;
      for await (const chunk of response.body ?? []) {
        stalled.refresh();
        await onDisk(path, file.appendFile(chunk));
        received += chunk.length;
        if (version.bytes) onProgress(received / version.bytes);
      }
      if (received < (version.bytes ?? 0)) throw new Error('the reply ended early');
      onProgress(1);
    } finally {
      await file.close();
    }
  } finally {
    clearTimeout(stalled);
    request.abort();
  }
}

export async function download(url: string, path: string, reporter: Reporter): Promise<void> {
  let furthest = (await progressIn(path)).bytes;
  for (let failures = 0; ; failures++) {
    try {
      return await receive(url, path, reporter);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const { message } = ((error as Error).cause ?? error) as Error;
      const { bytes } = await progressIn(path);
      if (bytes > furthest) [furthest, failures] = [bytes, 0];
      const pause = PAUSES_MS[failures];
      if (pause === undefined)
        throw new Error(`Cannot download ${url}: ${message}. Run the command again, and it resumes.`);
      reporter.say(`The download broke off: ${message}. Trying again.`);
      await sleep(pause);
    }
  }
}
