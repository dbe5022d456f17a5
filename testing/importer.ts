import { totalEnergy } from '../src/domain/diary/diary-entry';
import { manualClock } from '../src/fakes/manual-clock';
import { memoryStorage } from '../src/fakes/memory-storage';
import type { Clock } from '../src/ports/clock';
import type { ImportOptions } from '../src/ports/services/user-data';
import { storedDiary } from '../src/services/diary/stored-diary';
import { storedUserData } from '../src/services/user-data/stored-user-data';
import { unwrap } from './samples';

/** The real services on an empty disk, with short ways to import a file and to see what came of it. */
// biome-ignore lint/nursery/useExplicitReturnType: the type is the list below.
export function importer(clock: Clock = manualClock()) {
  const storage = memoryStorage();
  const userData = storedUserData(storage, clock);
  const diary = storedDiary(storage, clock);
  return {
    ...{ userData, diary },
    preview: async (contents: BlobPart, options?: ImportOptions) =>
      unwrap(await userData.previewImport(new Blob([contents]), options)),
    take: async (contents: BlobPart, options?: ImportOptions) =>
      unwrap(await unwrap(await userData.previewImport(new Blob([contents]), options)).commit()),
    entries: async () => unwrap(await userData.wholeDiary()).items,
    eaten: async () =>
      unwrap(await userData.wholeDiary()).items.map((one) => [
        one.day,
        one.name,
        Number(totalEnergy([one]).toFixed(2)),
      ]),
  };
}
