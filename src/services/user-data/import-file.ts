import { mapResult, type Result } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { BackupProblem, ImportOptions, ImportPreview } from '../../ports/services/user-data';
import type { Storage } from '../../ports/storage';
import { textOf } from './file-text';
import { previewBackup } from './import-backup';
import { previewTable } from './import-table';

/** What a file is follows from its contents, whatever it is called. */
export async function previewFile(
  file: Blob,
  storage: Storage,
  clock: Clock,
  options: ImportOptions,
): Promise<Result<ImportPreview, BackupProblem>> {
  const read = await textOf(file);
  if (!read.ok) return read;
  const { text, ...encoding } = read.value;
  const isJson = /^\s*(\{|\[\s*[\]{])/.test(text) || /"format"\s*:\s*"snackscan-backup"/.test(text.slice(0, 1000));
  const preview = await (isJson ? previewBackup(text, storage, clock) : previewTable(text, storage, clock, options));
  return mapResult(preview, (understood) => ({ ...understood, ...encoding }));
}
