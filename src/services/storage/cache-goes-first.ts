import { KEYS } from '../../domain/records';
import { removeAll, type Storage, type Stored } from '../../ports/storage';

/** When the disk is full, drops what can be fetched again and tries the write once more. */
export function cacheGoesFirst(storage: Storage): Storage {
  return {
    ...storage,
    async update(...write: Parameters<Storage['update']>): Promise<Stored> {
      const first = await storage.update(...write);
      if (first.ok || first.problem !== 'full') return first;
      await removeAll(storage, KEYS.cache);
      return storage.update(...write);
    },
  };
}
