import { likelihoodOfDiary } from '../../domain/diary/table/food-table';
import { failure, mapResult, type Result } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import {
  type BackupProblem,
  type ImportOptions,
  type ImportPreview,
  MAX_BACKUP_MEGABYTES,
} from '../../ports/services/user-data';
import type { Storage } from '../../ports/storage';
import { filesIn, isArchive } from './archive';
import { PART_CHARACTERS, tableStartOf, withPlainLineEnds } from './csv-rows';
import { textOf } from './file-text';
import { previewBackup } from './import-backup';
import { previewTable } from './import-table';
import { type Pause, pauses } from './long-job';

type Previewed = Result<ImportPreview, BackupProblem>;

const isBackup = (text: string): boolean => /"format"\s*:\s*"snackscan-backup"/.test(text.slice(0, 1000));
const isJson = (text: string): boolean => /^\s*(\{|\[\s*[\]{])/.test(text) || isBackup(text);

async function previewText(
  bytes: Uint8Array,
  storage: Storage,
  clock: Clock,
  options: ImportOptions,
): Promise<Previewed> {
  const read = textOf(bytes);
  if (!read.ok) return read;
  const { text, ...encoding } = read.value;
  const preview = await (isJson(text)
    ? previewBackup(text, storage, clock)
    : previewTable(text, storage, clock, options));
  return mapResult(preview, (understood) => ({ ...understood, ...encoding }));
}

/** Undefined for a file that is neither a table nor a backup. */
function likelihoodOf(path: string, bytes: Uint8Array): number | undefined {
  const top = textOf(bytes.subarray(0, PART_CHARACTERS));
  if (!top.ok) return undefined;
  if (isJson(top.value.text)) return isBackup(top.value.text) ? Number.MAX_VALUE : undefined;
  const start = tableStartOf(withPlainLineEnds(top.value.text));
  return start && likelihoodOfDiary(path, start, start.firstRows);
}

/** The paths of the files that could be imported, from the likeliest down. */
async function importable(files: ReadonlyMap<string, Uint8Array>, pause: Pause): Promise<string[]> {
  const ranked: { path: string; likelihood: number; size: number }[] = [];
  for (const [path, bytes] of files) {
    if (!(await pause(0))) break;
    const likelihood = likelihoodOf(path, bytes);
    if (likelihood !== undefined) ranked.push({ path, likelihood, size: bytes.length });
  }
  return ranked
    .sort((one, other) => other.likelihood - one.likelihood || other.size - one.size)
    .map(({ path }) => path);
}

/** What a file is follows from its contents, whatever it is called. */
export async function previewFile(
  file: Blob,
  storage: Storage,
  clock: Clock,
  options: ImportOptions,
): Promise<Previewed> {
  if (file.size > MAX_BACKUP_MEGABYTES * 1e6) return failure({ kind: 'too-large' });
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return failure({ kind: 'unreadable' });
  const bytes = new Uint8Array(buffer);
  if (!isArchive(bytes)) return previewText(bytes, storage, clock, options);

  const pause = pauses(clock, options);
  const files = await filesIn(bytes, pause);
  if (!files.ok) return files;
  const paths = await importable(files.value, pause);
  const path = options.path ?? paths[0] ?? '';
  const chosen = files.value.get(path);
  if (!chosen) return failure({ kind: 'no-table-in-archive' });
  const preview = await previewText(chosen, storage, clock, options);
  return mapResult(preview, (understood) => ({ ...understood, archive: { path, paths } }));
}
