import { expect, test } from 'vitest';
import { unwrap } from '../../../testing/samples';
import { memoryStorage } from '../../fakes/memory-storage';
import { put } from '../../ports/storage';
import { cacheGoesFirst } from './cache-goes-first';

/** A mock of a disk that takes this many records. */
function diskFor(capacity) {
  const disk = memoryStorage();
  async function update(ranges, decide) {
    const adds = decide(unwrap(await disk.read(...ranges))).some(([, value]) => value !== undefined);
    return adds && unwrap(await disk.read('')).size >= capacity
      ? { ok: false, problem: 'full' }
      : disk.update(ranges, decide);
  }
  return { ...disk, update };
}

test('a full disk costs the cache, and then refuses rather than cost the diary', async () => {
  const storage = cacheGoesFirst(diskFor(2));
  for (const key of ['diary/a', 'cache/product/1', 'diary/b']) unwrap(await put(storage, key, 1));
  expect(await put(storage, 'diary/c', 1)).toEqual({ ok: false, problem: 'full' });
  expect([...unwrap(await storage.read('')).keys()]).toEqual(['diary/a', 'diary/b']);
});
