// Unpacks the tables and backups in a ZIP, within the limit on a file's size.
import { Unzip, type UnzipFileInfo, UnzipInflate, unzipSync } from 'fflate';
import { failure, type Result, success } from '../../domain/result';
import { type BackupProblem, MAX_BACKUP_MEGABYTES } from '../../ports/services/user-data';
import type { Pause } from './long-job';

/** Deflate packs a thousand to one at best, so no step unpacks more than 16 MB. */
const STEP_BYTES = 16_000;
const WANTED = /\.(csv|tsv|txt)$|snackscan[^/]*\.json$/i;
/** What macOS adds to each archive that it makes. */
const HIDDEN = /(^|\/)(__MACOSX\/|\.[^./])/;
/** The spreadsheets of Excel, LibreOffice and Numbers are ZIPs too. */
const OF_A_SPREADSHEET = /^(xl\/workbook\.|content\.xml$|Index\/Document\.iwa$)/;

export function isArchive([first, second, third = 0]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && (third === 3 || third === 5);
}

function contentsOf(archive: Uint8Array): UnzipFileInfo[] {
  const files: UnzipFileInfo[] = [];
  unzipSync(archive, { filter: (file) => files.push(file) < 0 });
  return files;
}

/** A step at a time, and only up to the sizes that the archive gave, since those need not be true. */
async function unpacked(
  archive: Uint8Array,
  wanted: readonly UnzipFileInfo[],
  pause: Pause,
): Promise<Result<Map<string, Uint8Array>, BackupProblem>> {
  const files = new Map(wanted.map(({ name, originalSize }) => [name, new Uint8Array(originalSize)]));
  const unfinished = new Set(files.keys());
  let isBroken = false;
  const unzip = new Unzip((file) => {
    const bytes = files.get(file.name);
    if (!bytes) return;
    let length = 0;
    file.ondata = (error: Error | null, part: Uint8Array, isLast: boolean): void => {
      isBroken ||= Boolean(error) || length + part.length > bytes.length;
      if (isBroken) return;
      bytes.set(part, length);
      length += part.length;
      if (isLast && length === bytes.length) unfinished.delete(file.name);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length && unfinished.size > 0 && !isBroken; at += STEP_BYTES) {
    unzip.push(archive.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= archive.length);
    if (!(await pause(0))) return failure({ kind: 'cancelled' });
  }
  return unfinished.size > 0 ? failure({ kind: 'broken-archive' }) : success(files);
}

/** By their paths. Pictures and the like stay packed, and do not count against the limit. */
export async function filesIn(
  archive: Uint8Array,
  pause: Pause,
): Promise<Result<Map<string, Uint8Array>, BackupProblem>> {
  try {
    const contents = contentsOf(archive).filter(({ name }) => !HIDDEN.test(name) && !name.endsWith('/'));
    if (contents.some(({ name }) => OF_A_SPREADSHEET.test(name))) return failure({ kind: 'not-text' });
    const wanted = contents.filter(({ name }) => WANTED.test(name) || contents.length === 1);
    const size = wanted.reduce((sum, { originalSize }) => sum + originalSize, 0);
    if (size > MAX_BACKUP_MEGABYTES * 1e6) return failure({ kind: 'too-large-unpacked' });
    return await unpacked(archive, wanted, pause);
  } catch {
    return failure({ kind: 'broken-archive' });
  }
}
