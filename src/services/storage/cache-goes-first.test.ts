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

test('a download never costs the cache, and gives way to the diary only after it', async () => {
  const storage = cacheGoesFirst(diskFor(2));
  const keys = async () => [...unwrap(await storage.read('')).keys()];
  for (const key of ['cache/product/1', 'products/file/1']) unwrap(await put(storage, key, 1));
  expect(await put(storage, 'products/file/2', 1)).toEqual({ ok: false, problem: 'full' });
  unwrap(await put(storage, 'diary/a', 1));
  expect(await put(storage, 'cache/product/2', 1)).toEqual({ ok: false, problem: 'full' });
  expect(await keys()).toEqual(['diary/a', 'products/file/1']);
  unwrap(await put(storage, 'diary/b', 1));
  expect(await keys()).toEqual(['diary/a', 'diary/b']);
});
