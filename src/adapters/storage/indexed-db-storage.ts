import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { listeners, type Unsubscribe } from '../../domain/listeners';
import { failure, success } from '../../domain/result';
import {
  boundsOf,
  type Change,
  type KeyRange,
  type Progress,
  type Records,
  type Storage,
  type StorageProblem,
  type Stored,
} from '../../ports/storage';

const STORE_NAME = 'records';
/** A long read or write waits for the database after so many records, which lets the page respond meanwhile. */
const BATCH = 500;

function problemOf(error: unknown): StorageProblem {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'full';
  return name === 'SecurityError' || name === 'ReferenceError' || name === 'TypeError' ? 'blocked' : 'failed';
}

async function readRange(store: IDBObjectStore, range: KeyRange): Promise<Change[]> {
  const [lowest, highest] = boundsOf(range);
  const read: Change[] = [];
  for (let after: string | undefined; after !== highest; after = read.at(-1)?.[0]) {
    const bounds = IDBKeyRange.bound(after ?? lowest, highest, after !== undefined);
    const [keys, values] = await Promise.all([
      promisifyRequest(store.getAllKeys(bounds, BATCH)),
      promisifyRequest(store.getAll(bounds, BATCH)),
    ]);
    read.push(...keys.map((key, index): Change => [String(key), values[index]]));
    if (keys.length < BATCH) break;
  }
  return read;
}

async function readRanges(store: IDBObjectStore, ranges: readonly KeyRange[]): Promise<Records> {
  return new Map((await Promise.all(ranges.map((range) => readRange(store, range)))).flat());
}

async function commit(
  store: IDBObjectStore,
  decide: () => Promise<readonly Change[]>,
  onProgress?: Progress,
): Promise<string[]> {
  const { transaction } = store;
  // Only the abort event is sure to carry the cause, such as a full disk.
  const outcome = new Promise<DOMException | null | 'committed'>((resolve) => {
    transaction.oncomplete = () => resolve('committed');
    transaction.onabort = () => resolve(transaction.error);
  });
  let changes: readonly Change[];
  try {
    changes = await decide();
    for (const [done, [key, value]] of changes.entries()) {
      const request: IDBRequest = value === undefined ? store.delete(key) : store.put(value, key);
      if (done % BATCH < BATCH - 1) continue;
      await promisifyRequest(request);
      onProgress?.(done / changes.length);
    }
  } catch (error) {
    // Otherwise the changes before the one that threw would commit.
    if (!transaction.error) transaction.abort();
    throw transaction.error ?? error;
  }
  const ending = await outcome;
  if (ending !== 'committed') throw ending;
  return changes.map(([key]) => key);
}

export function indexedDbStorage(databaseName: string): Storage & { dispose(): void } {
  const changes = listeners<readonly string[]>();
  const otherTabs = new BroadcastChannel(databaseName);
  otherTabs.onmessage = (message: MessageEvent<string[]>) => changes.emit(message.data);
  let connect: UseStore = createStore(databaseName, STORE_NAME);
  let database: IDBDatabase | undefined;
  let isDisposed = false;

  async function attempt<Value>(
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => Promise<Value>,
  ): Promise<Stored<Value>> {
    try {
      return success(
        await connect(mode, (store) => {
          database = store.transaction.db;
          // An open connection would hold up another tab that deletes or upgrades the database.
          database.onversionchange = disconnect;
          if (isDisposed) disconnect();
          return work(store);
        }),
      );
    } catch (error) {
      return failure(problemOf(error));
    }
  }

  /** Transactions that are under way still finish. */
  function disconnect(): void {
    database?.close();
    connect = createStore(databaseName, STORE_NAME);
  }

  /** A connection can die without notice while the device sleeps, so a failure gets one more try on a new one. */
  async function transact<Value>(
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => Promise<Value>,
  ): Promise<Stored<Value>> {
    const first = await attempt(mode, work);
    if (first.ok || first.problem !== 'failed') return first;
    disconnect();
    return attempt(mode, work);
  }

  return {
    read: (...ranges: KeyRange[]) => transact('readonly', (store) => readRanges(store, ranges)),

    async update(
      ranges: readonly KeyRange[],
      decide: (records: Records) => readonly Change[],
      onProgress?: Progress,
    ): Promise<Stored> {
      const changed = await transact('readwrite', (store) =>
        commit(store, async () => decide(await readRanges(store, ranges)), onProgress),
      );
      if (!changed.ok) return changed;
      changes.emit(changed.value);
      if (!isDisposed) otherTabs.postMessage(changed.value);
      return success(undefined);
    },

    onChange: (prefix: string, listener: () => void): Unsubscribe =>
      changes.add((keys) => keys.some((key) => key.startsWith(prefix)) && listener()),

    // Pages that are not served over HTTPS have no `navigator.storage`.
    persist: async () => (await navigator.storage?.persist?.().catch(() => false)) ?? false,

    dispose(): void {
      isDisposed = true;
      otherTabs.close();
      disconnect();
    },
  };
}
