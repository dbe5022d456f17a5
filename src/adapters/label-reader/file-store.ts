// Keeps the runtime and the models in a cache of their own, apart from the user's data and from the app's versions.
import { failure, type Result, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { DownloadProblem, LabelReader, OnProgress } from '../../ports/label-reader';

export interface SiteFile {
  /** From the app's own address. */
  readonly path: string;
  readonly bytes: number;
  readonly sha256: string;
}

export type FileStore = Pick<LabelReader, 'files' | 'download' | 'remove'>;

export const STALLED_AFTER_MS = 30_000;

/** Other copies of the app may live under other paths of the same origin. */
export function cacheNameFor(site: string): string {
  return `snackscan-label-reader ${site}`;
}

async function sha256Of(blob: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function fileStore(site: string, wanted: readonly SiteFile[], clock: Clock): FileStore {
  const cacheName = cacheNameFor(site);
  const urlOf = ({ path }: SiteFile): string => new URL(path, site).href;
  const bytes = wanted.reduce((sum, file) => sum + file.bytes, 0);

  async function keptUrls(): Promise<string[]> {
    const requests = (await caches.has(cacheName)) ? await (await caches.open(cacheName)).keys() : [];
    return requests.map(({ url }) => url);
  }

  async function fetchWhole(
    file: SiteFile,
    signal: AbortSignal,
    onBytes: (count: number) => void,
  ): Promise<Blob | undefined> {
    const request = new AbortController();
    const abort = (): void => request.abort();
    let cancelTimer = clock.after(STALLED_AFTER_MS, abort);
    signal.addEventListener('abort', abort);
    try {
      signal.throwIfAborted();
      // The browser's own cache would hold a second copy, which Settings could not remove.
      const response = await fetch(urlOf(file), { signal: request.signal, cache: 'no-store' });
      const reader = response.body!.getReader();
      const chunks: Uint8Array<ArrayBuffer>[] = [];
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        cancelTimer();
        cancelTimer = clock.after(STALLED_AFTER_MS, abort);
        chunks.push(chunk.value);
        onBytes(chunk.value.length);
      }
      // An error page, or a network's sign-in page, fails this as a damaged file does.
      const blob = new Blob(chunks, { type: response.headers.get('Content-Type') ?? '' });
      return (await sha256Of(blob)) === file.sha256 ? blob : undefined;
    } catch {
      return undefined;
    } finally {
      cancelTimer();
      signal.removeEventListener('abort', abort);
    }
  }

  async function fetchMissing(signal: AbortSignal, onProgress: OnProgress): Promise<Result<void, DownloadProblem>> {
    const [cache, kept] = [await caches.open(cacheName), await keptUrls()];
    for (const url of kept) if (!wanted.some((file) => urlOf(file) === url)) await cache.delete(url);
    const missing = wanted.filter((file) => !kept.includes(urlOf(file)));
    let received = missing.reduce((rest, file) => rest - file.bytes, bytes);
    for (const file of missing) {
      const blob = await fetchWhole(file, signal, (count) => {
        received += count;
        onProgress(Math.min(1, received / bytes));
      });
      if (!blob) return failure(signal.aborted ? 'cancelled' : 'broke-off');
      await cache.put(urlOf(file), new Response(blob));
    }
    return success(undefined);
  }

  // `caches` is missing on a page that is not secure, and refuses in some private windows.
  const store: FileStore = {
    async files(): ReturnType<LabelReader['files']> {
      const kept = await keptUrls().catch(() => undefined);
      if (!kept) return failure('no-storage');
      const isReady = wanted.every((file) => kept.includes(urlOf(file)));
      return success({ bytes, state: isReady ? 'ready' : kept.length > 0 ? 'partial' : 'absent' });
    },
    async download(signal: AbortSignal, onProgress: OnProgress): Promise<Result<void, DownloadProblem>> {
      const result = await fetchMissing(signal, onProgress).catch((error: Error) =>
        failure(error.name === 'QuotaExceededError' ? 'disk-full' : 'no-storage'),
      );
      // Whole files are kept for a retry, unless they are unwanted or take the room that the diary needs.
      if (!result.ok && result.problem !== 'broke-off') await store.remove();
      return result;
    },
    async remove(): ReturnType<LabelReader['remove']> {
      try {
        await caches.delete(cacheName);
        return success(undefined);
      } catch {
        return failure('no-storage');
      }
    },
  };
  return store;
}
