import { expect, test } from 'vitest';
import { unwrap } from '../../../testing/samples';
import { plainCalories } from '../../domain/diary/diary-entry';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { storedDiary } from './stored-diary';

function setUp() {
  const [storage, clock] = [memoryStorage(), manualClock()];
  const diary = storedDiary(storage, clock);
  async function log(name, day) {
    clock.advance(1);
    return unwrap(await diary.log(plainCalories(name, 100), day));
  }
  return { storage, diary, log, january: async () => unwrap(await diary.between('2026-01-01', '2026-01-31')) };
}

test('entries come by day, then in the order of logging, with both end days included', async () => {
  const { log, january } = setUp();
  for (const [name, day] of [
    ['c', '2026-01-31'],
    ['a', '2026-01-01'],
    ['b', '2026-01-01'],
    ['x', '2026-02-01'],
    ['y', '2025-12-31'],
  ])
    await log(name, day);
  expect((await january()).items.map(({ name }) => name)).toEqual(['a', 'b', 'c']);
});

test('an edit from a tab that has not seen another tab’s move keeps both changes, on one entry', async () => {
  const { diary, log, january } = setUp();
  const entry = await log('a', '2026-01-10');
  await diary.edit(entry, { day: '2026-01-11' });
  await diary.edit(entry, { amount: 50 });
  expect((await january()).items).toMatchObject([{ id: entry.id, day: '2026-01-11', amount: 50 }]);
  await diary.remove(entry);
  expect((await january()).items).toEqual([]);
});

test('a corrupt record is counted, and hides nothing', async () => {
  const { storage, log, january } = setUp();
  await log('a', '2026-01-10');
  await storage.update([], () => [['diary/2026-01-10/bad', { version: 1, data: { amount: 'lots' } }]]);
  expect(await january()).toMatchObject({ items: [{ name: 'a' }], unreadable: 1 });
});
