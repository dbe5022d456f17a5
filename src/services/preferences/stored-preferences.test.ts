import { expect, test } from 'vitest';
import { unwrap } from '../../../testing/samples';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { storedPreferences } from './stored-preferences';

test('settings that are out of reach are not taken for none', async () => {
  const failing = { read: async () => ({ ok: false, problem: 'failed' }) };
  expect(await storedPreferences(failing, manualClock()).read()).toMatchObject({ damaged: true });
});

test.each([
  ['corrupt', { version: 1, data: { allergens: 'en:milk' } }],
  ['of a newer format', { version: 2, data: { watched: ['milk'] } }],
])('a record that is %s is not saved over, and is kept when it is set aside', async (_, record) => {
  const storage = memoryStorage();
  await storage.update([], () => [['settings', record]]);
  const preferences = storedPreferences(storage, manualClock());
  const toKilojoules = () => preferences.change(() => ({ energyUnit: 'kJ' }));

  expect(await toKilojoules()).toEqual({ ok: false, problem: 'unreadable' });
  unwrap(await preferences.change(() => ({ usdaKey: 'mine' })));
  expect(unwrap(await storage.read('settings')).get('settings')).toEqual(record);
  expect(await preferences.read()).toMatchObject({ damaged: true, usdaKey: 'mine' });

  unwrap(await preferences.setAsideUnreadable());
  unwrap(await toKilojoules());
  expect(await preferences.read()).toMatchObject({ damaged: false, energyUnit: 'kJ', usdaKey: 'mine' });
  expect([...unwrap(await storage.read('aside/')).values()]).toEqual([record]);
});
