import { KEYS } from '../../domain/records';
import { mapResult, type Result, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { BackupProblem, Imported, ImportOptions, ImportPreview, UserData } from '../../ports/services/user-data';
import { removeAll, type Storage, type Stored } from '../../ports/storage';
import { entriesIn } from '../record-shapes';

// The file formats are imported on use, to keep them out of the first screen.
export function storedUserData(storage: Storage, clock: Clock): UserData {
  let lastImport: Imported | undefined;

  function remembered(imported: Imported): Imported {
    async function undo(): Promise<Stored> {
      const undone = (await imported.undo?.()) ?? success(undefined);
      if (undone.ok) lastImport = undefined;
      return undone;
    }
    lastImport = { ...imported, undo };
    return lastImport;
  }

  return {
    exportBackup: async () => (await import('./export-backup')).exportBackup(storage, clock),

    wholeDiary: async () => mapResult(await storage.read(KEYS.diary), entriesIn),

    async previewImport(file: Blob, options: ImportOptions = {}): Promise<Result<ImportPreview, BackupProblem>> {
      const opened = await (await import('./import-file')).previewFile(file, storage, clock, options);
      return mapResult(opened, (preview) => ({
        ...preview,
        commit: async (choices) => mapResult(await preview.commit(choices), remembered),
      }));
    },

    lastImport: () => lastImport,

    clearCache: () => removeAll(storage, KEYS.cache),
    deleteEverything(): Promise<Stored> {
      lastImport = undefined;
      return removeAll(storage, '');
    },
    persist: () => storage.persist(),
  };
}
