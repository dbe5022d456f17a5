import { KEYS } from '../../domain/records';
import { type Change, type KeyRange, type Records, removeAll, type Storage, type Stored } from '../../ports/storage';

/** When the disk is full, drops what can be fetched again and tries the write once more. */
export function cacheGoesFirst(storage: Storage): Storage {
  return {
    ...storage,
    async update(ranges: readonly KeyRange[], decide: (records: Records) => readonly Change[]): Promise<Stored> {
      const first = await storage.update(ranges, decide);
      if (first.ok || first.problem !== 'full') return first;
      await removeAll(storage, KEYS.cache);
      return storage.update(ranges, decide);
    },
  };
}
