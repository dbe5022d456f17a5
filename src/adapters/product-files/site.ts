// The product files as the app's own site serves them.
import * as v from 'valibot';
import { failure, type Result, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { Bytes } from './blocks';
import { INDEX_FILE, type SiteIndex, siteIndexSchema } from './format';

/** No file is much over 50 kB. */
export const TIME_LIMIT_MS = 20_000;
/** So that a site without the files is not asked for them at each scan. */
export const INDEX_FRESH_MS = 600_000;

export type Fetched = Result<Bytes, 'missing' | 'unreachable'>;

export interface Site {
  fetchFile(name: string, cache: RequestCache): Promise<Fetched>;
  /** As last fetched. */
  knownIndex(): SiteIndex | undefined;
  /** Undefined when the site has no files that this release can read, or cannot be reached. */
  fetchIndex(): Promise<SiteIndex | undefined>;
  /** Fetches it only if it was not fetched lately. */
  freshIndex(): Promise<SiteIndex | undefined>;
}

function indexIn(bytes: Bytes): SiteIndex | undefined {
  try {
    return v.parse(siteIndexSchema, JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}

export function siteAt(folder: string, clock: Clock): Site {
  let known: { index: SiteIndex | undefined; at: number } | undefined;

  async function fetchFile(name: string, cache: RequestCache): Promise<Fetched> {
    const request = new AbortController();
    const cancelTimer = clock.after(TIME_LIMIT_MS, () => request.abort());
    try {
      const response = await fetch(folder + name, { signal: request.signal, cache });
      const bytes = new Uint8Array(await response.arrayBuffer());
      return response.ok ? success(bytes) : failure(response.status < 500 ? 'missing' : 'unreachable');
    } catch {
      return failure('unreachable');
    } finally {
      cancelTimer();
    }
  }

  async function fetchIndex(): Promise<SiteIndex | undefined> {
    const fetched = await fetchFile(INDEX_FILE, 'no-cache');
    if (!fetched.ok && fetched.problem === 'unreachable') return undefined;
    known = { index: fetched.ok ? indexIn(fetched.value) : undefined, at: clock.now() };
    return known.index;
  }

  return {
    fetchFile,
    fetchIndex,
    knownIndex: () => known?.index,
    freshIndex: async () => (known && Math.abs(clock.now() - known.at) < INDEX_FRESH_MS ? known.index : fetchIndex()),
  };
}
