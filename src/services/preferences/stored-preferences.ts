import { withBudget } from '../../domain/diary/budget';
import type { Unsubscribe } from '../../domain/listeners';
import { fromRecord, KEYS, toRecord } from '../../domain/records';
import { failure } from '../../domain/result';
import { DEFAULT_SETTINGS, type LoadedSettings, type Settings } from '../../domain/settings';
import type { Clock } from '../../ports/clock';
import type { Preferences } from '../../ports/services/preferences';
import type { Change, Records, Storage, Stored } from '../../ports/storage';
import { deviceSchema, laterThan, settingsSchema } from '../record-shapes';

const RANGES = [KEYS.settings, KEYS.device];

function settingsIn(records: Records): Settings & { updatedAt?: number; unreadableKeys: string[] } {
  const personal = fromRecord(settingsSchema, records.get(KEYS.settings));
  const device = fromRecord(deviceSchema, records.get(KEYS.device));
  const unreadableKeys = [...records.keys()].filter((key) => !(key === KEYS.settings ? personal : device));
  return { ...DEFAULT_SETTINGS, ...personal, ...device, unreadableKeys };
}

/** Two records, so that a backup can take one whole and never see the USDA key in the other. */
export function storedPreferences(storage: Storage, clock: Clock): Preferences {
  return {
    async read(): Promise<LoadedSettings> {
      const records = await storage.read(...RANGES);
      if (!records.ok) return { ...DEFAULT_SETTINGS, damaged: true };
      const { unreadableKeys, ...settings } = settingsIn(records.value);
      return { ...settings, damaged: unreadableKeys.length > 0 };
    },

    async change(change: (current: Settings) => Partial<Settings>): Promise<Stored> {
      let isRefused = false;
      const saved = await storage.update(RANGES, (records) => {
        const current = settingsIn(records);
        const changed = change(current);
        const { energyUnit, budget, allergens, goals, language, usdaKey, lastBackupAt, recentFoods } = {
          ...current,
          ...changed,
        };
        const personal = { energyUnit, ...withBudget(current, budget, clock.today()), allergens, goals };
        const device = { language, usdaKey, lastBackupAt, recentFoods };
        const touches = (part: object): boolean => Object.keys(changed).some((name) => name in part);
        const updatedAt = laterThan(current.updatedAt ?? 0, clock.now());
        const changes: Change[] = [];
        if (touches(personal)) changes.push([KEYS.settings, toRecord({ ...personal, updatedAt })]);
        if (touches(device)) changes.push([KEYS.device, toRecord(device)]);
        isRefused = changes.some(([key]) => current.unreadableKeys.includes(key));
        return isRefused ? [] : changes;
      });
      return isRefused ? failure('unreadable') : saved;
    },

    setAsideUnreadable: () =>
      storage.update(RANGES, (records) =>
        settingsIn(records).unreadableKeys.flatMap((key): Change[] => [
          [`${KEYS.setAside}${key}/${clock.now()}`, records.get(key)],
          [key, undefined],
        ]),
      ),

    onChange(listener: () => void): Unsubscribe {
      const subscriptions = RANGES.map((key) => storage.onChange(key, listener));
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
  };
}
