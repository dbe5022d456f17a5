import { fromRecords, KEYS } from '../../domain/records';
import { failure, mapResult, type Result, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { BackupProblem, ImportCounts, ImportPreview, UserData } from '../../ports/services/user-data';
import { type Records, removeAll, type Storage, type Stored } from '../../ports/storage';
import { datedProductSchema, entriesIn, settingsSchema } from '../record-shapes';

// The backup format and the merge are imported on use, to keep them out of the first screen.
const BACKED_UP = [KEYS.diary, KEYS.own, KEYS.settings];

export function storedUserData(storage: Storage, clock: Clock): UserData {
  return {
    async exportBackup(): Promise<Stored<{ json: string; unreadable: number }>> {
      const [{ writeBackup }, records] = await Promise.all([import('./backup-file'), storage.read(...BACKED_UP)]);
      if (!records.ok) return records;
      const under = (prefix: string): Records => new Map([...records.value].filter(([key]) => key.startsWith(prefix)));
      const diary = entriesIn(under(KEYS.diary));
      const own = fromRecords(datedProductSchema, under(KEYS.own));
      const settings = fromRecords(settingsSchema, under(KEYS.settings));
      return success({
        json: writeBackup({ diary: diary.items, ownProducts: own.items, settings: settings.items[0] }, clock.now()),
        unreadable: diary.unreadable + own.unreadable + settings.unreadable,
      });
    },

    wholeDiary: async () => mapResult(await storage.read(KEYS.diary), entriesIn),

    async previewImport(file: Blob): Promise<Result<ImportPreview, BackupProblem>> {
      const [{ readBackup }, { merge }] = await Promise.all([import('./backup-file'), import('./merge')]);
      const backup = await readBackup(file);
      if (!backup.ok) return backup;
      const records = await storage.read(...BACKED_UP);
      if (!records.ok) return failure({ kind: 'storage', problem: records.problem });
      const { changes: _, ...counts } = merge(records.value, backup.value);
      // Merged again inside the transaction, because another tab may write while the preview is shown.
      const commit = async (): Promise<Stored<ImportCounts>> => {
        let committed = counts;
        const saved = await storage.update(BACKED_UP, (latest) => {
          const { changes, ...latestCounts } = merge(latest, backup.value);
          committed = latestCounts;
          return changes;
        });
        return mapResult(saved, () => committed);
      };
      return success({ ...counts, isEncodingGuessed: backup.value.isEncodingGuessed, commit });
    },

    clearCache: () => removeAll(storage, KEYS.cache),
    deleteEverything: () => removeAll(storage, ''),
    persist: () => storage.persist(),
  };
}
