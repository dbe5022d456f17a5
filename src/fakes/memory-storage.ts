import { listeners } from '../domain/listeners';
import { failure, success } from '../domain/result';
import { boundsOf, type Change, type KeyRange, type Records, type Storage, type Stored } from '../ports/storage';

/** Values are copied on the way in and out, as a database copies them. */
export function memoryStorage(): Storage {
  const values = new Map<string, unknown>();
  const changes = listeners<readonly Change[]>();

  function within(ranges: readonly KeyRange[]): Records {
    const keys = ranges
      .map(boundsOf)
      .flatMap(([lowest, highest]) => [...values.keys()].filter((key) => key >= lowest && key <= highest).sort());
    return new Map(keys.map((key) => [key, structuredClone(values.get(key))]));
  }

  return {
    read: async (...ranges: KeyRange[]) => success(within(ranges)),

    async update(ranges: readonly KeyRange[], decide: (records: Records) => readonly Change[]): Promise<Stored> {
      let decided: readonly Change[];
      try {
        decided = structuredClone(decide(within(ranges)));
      } catch {
        return failure('failed');
      }
      for (const [key, value] of decided) value === undefined ? values.delete(key) : values.set(key, value);
      changes.emit(decided);
      return success(undefined);
    },

    onChange: (prefix: string, listener: () => void) =>
      changes.add((decided) => decided.some(([key]) => key.startsWith(prefix)) && listener()),

    persist: async () => false,
  };
}
