import { failure, mapResult, type Result, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { BackupProblem, ImportPreview } from '../../ports/services/user-data';
import type { Change, Storage } from '../../ports/storage';
import { BACKED_UP } from '../record-shapes';
import { readBackup } from './backup-file';
import { merge } from './merge';

export async function previewBackup(
  text: string,
  storage: Storage,
  clock: Clock,
): Promise<Result<Omit<ImportPreview, 'isEncodingGuessed'>, BackupProblem>> {
  const backup = readBackup(text);
  if (!backup.ok) return backup;
  const records = await storage.read(...BACKED_UP);
  if (!records.ok) return failure({ kind: 'storage', problem: records.problem });
  let { counts } = merge(records.value, backup.value, clock.today());

  return success({
    ...counts,
    // Merged again inside the transaction, because another tab may write while the preview is shown.
    async commit({ takeDiffering, onProgress } = {}): ReturnType<ImportPreview['commit']> {
      let before: Change[] = [];
      const saved = await storage.update(
        BACKED_UP,
        (latest) => {
          const merged = merge(latest, backup.value, clock.today(), takeDiffering);
          ({ counts } = merged);
          before = merged.changes.map(([key]) => [key, latest.get(key)]);
          return merged.changes;
        },
        onProgress,
      );
      return mapResult(saved, () => ({ ...counts, undo: () => storage.update([], () => before) }));
    },
  });
}
