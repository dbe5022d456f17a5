import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { listeners, type Unsubscribe } from '../../domain/listeners';
import { failure, success } from '../../domain/result';
import {
  boundsOf,
  type Change,
  type KeyRange,
  type Records,
  type Storage,
  type StorageProblem,
  type Stored,
} from '../../ports/storage';

const STORE_NAME = 'records';

function problemOf(error: unknown): StorageProblem {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'full';
  return name === 'SecurityError' || name === 'ReferenceError' || name === 'TypeError' ? 'blocked' : 'failed';
}

async function readRanges(store: IDBObjectStore, ranges: readonly KeyRange[]): Promise<Records> {
  const parts = ranges.map(async (range) => {
    const bounds = IDBKeyRange.bound(...boundsOf(range));
    const [keys, values] = await Promise.all([
      promisifyRequest(store.getAllKeys(bounds)),
      promisifyRequest(store.getAll(bounds)),
    ]);
    return keys.map((key, index): Change => [String(key), values[index]]);
  });
  return new Map((await Promise.all(parts)).flat());
}

async function commit(store: IDBObjectStore, decide: () => Promise<readonly Change[]>): Promise<string[]> {
  const { transaction } = store;
  // Only the abort event is sure to carry the cause, such as a full disk.
  const outcome = new Promise<DOMException | null | 'committed'>((resolve) => {
    transaction.oncomplete = () => resolve('committed');
    transaction.onabort = () => resolve(transaction.error);
  });
  let changes: readonly Change[];
  try {
    changes = await decide();
    for (const [key, value] of changes) value === undefined ? store.delete(key) : store.put(value, key);
  } catch (error) {
    // Otherwise the changes before the one that threw would commit.
    if (!transaction.error) transaction.abort();
    throw error;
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

    async update(ranges: readonly KeyRange[], decide: (records: Records) => readonly Change[]): Promise<Stored> {
      const changed = await transact('readwrite', (store) =>
        commit(store, async () => decide(await readRanges(store, ranges))),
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
