import { KEYS } from '../../domain/records';
import {
  type Change,
  type KeyRange,
  type Progress,
  type Records,
  removeAll,
  type Storage,
  type Stored,
} from '../../ports/storage';

/** What may go to make room for these changes, in that order. Nothing goes for the sake of a download. */
function expendableFor(changes: readonly Change[]): string[] {
  const areAllUnder = (prefix: string): boolean => changes.every(([key]) => key.startsWith(prefix));
  if (areAllUnder(KEYS.productFiles)) return [];
  return areAllUnder(KEYS.cache) ? [KEYS.cache] : [KEYS.cache, KEYS.productFiles];
}

/** When the disk is full, drops what can be fetched again and tries the write once more. */
export function cacheGoesFirst(storage: Storage): Storage {
  return {
    ...storage,
    async update(
      ranges: readonly KeyRange[],
      decide: (records: Records) => readonly Change[],
      onProgress?: Progress,
    ): Promise<Stored> {
      let changes: readonly Change[] | undefined;
      const write = (): Promise<Stored> => storage.update(ranges, (records) => (changes = decide(records)), onProgress);
      let stored = await write();
      if (stored.ok) return stored;
      // A disk can be too full even to open the database, and then nothing has been decided.
      for (const prefix of changes ? expendableFor(changes) : [KEYS.cache]) {
        if (stored.ok || stored.problem !== 'full') break;
        await removeAll(storage, prefix);
        stored = await write();
      }
      return stored;
    },
  };
}
