import { fromRecords, KEYS } from '../../domain/records';
import { success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { UserData } from '../../ports/services/user-data';
import type { Records, Storage } from '../../ports/storage';
import { BACKED_UP, datedProductSchema, entriesIn, settingsSchema } from '../record-shapes';
import { writeBackup } from './backup-file';

export async function exportBackup(storage: Storage, clock: Clock): ReturnType<UserData['exportBackup']> {
  const records = await storage.read(...BACKED_UP);
  if (!records.ok) return records;
  const under = (prefix: string): Records => new Map([...records.value].filter(([key]) => key.startsWith(prefix)));
  const diary = entriesIn(under(KEYS.diary));
  const own = fromRecords(datedProductSchema, under(KEYS.own));
  const settings = fromRecords(settingsSchema, under(KEYS.settings));
  return success({
    json: writeBackup({ diary: diary.items, ownProducts: own.items, settings: settings.items[0] }, clock.now()),
    unreadable: diary.unreadable + own.unreadable + settings.unreadable,
  });
}
