import { utcTimeOf } from '../../domain/day';
import { totalEnergy } from '../../domain/diary/diary-entry';
import type { DatedHelping } from '../../domain/diary/table/rows';
import { fromRecord, KEYS, toRecord } from '../../domain/records';
import { failure, mapResult, type Result, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { BackupProblem, ImportCounts, ImportOptions, ImportPreview } from '../../ports/services/user-data';
import type { Change, Records, Storage } from '../../ports/storage';
import { diaryEntrySchema, diaryKey, idIn } from '../record-shapes';
import { eachOf, type Pause, pauses } from './long-job';
import { readTable } from './table-file';

const FIRST_SHOWN = 5;

/** What makes two rows the same snack, as exactly as an export keeps it. */
function likenessOf(helping: DatedHelping): string {
  return `${helping.day} ${totalEnergy([helping]).toFixed(2)} ${helping.name.trim().replace(/\s+/g, ' ')}`;
}

/** FNV-1a, twice over, so that two different rows of one day all but never share an id. */
function hashOf(text: string): string {
  const hash = (seed: number): number =>
    [...text].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), seed);
  return [2166136261, text.length].map((seed) => (hash(seed) >>> 0).toString(36)).join('-');
}

function countUp(counts: Map<string, number>, key: string): number {
  counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts.get(key) ?? 0;
}

/**
 * A row's id follows from what it says and from how many equal rows came before it, so a second import finds it even
 * after an edit. A row that equals a stored entry, as in the app's own export, is that entry.
 */
async function newEntries(
  helpings: readonly DatedHelping[],
  stored: Records,
  now: number,
  pause: Pause,
): Promise<Change[]> {
  const storedIds = new Set<string>();
  const alike = new Map<string, number>();
  await eachOf(
    [...stored],
    (share) => pause(0.8 + 0.1 * share),
    ([key, record]) => {
      const entry = fromRecord(diaryEntrySchema, record);
      storedIds.add(idIn(key));
      if (entry) countUp(alike, likenessOf(entry));
    },
  );

  const seen = new Map<string, number>();
  const changes: Change[] = [];
  await eachOf(
    helpings,
    (share) => pause(0.9 + 0.1 * share),
    (helping, place) => {
      const likeness = likenessOf(helping);
      const nth = countUp(seen, likeness);
      const id = `csv-${helping.day}-${hashOf(likeness)}-${nth}`;
      if (storedIds.has(id) || nth <= (alike.get(likeness) ?? 0)) return;
      const entry = { ...helping, id, loggedAt: Math.max(0, utcTimeOf(helping.day)) + place, updatedAt: now };
      changes.push([diaryKey(entry), toRecord(entry)]);
    },
  );
  return changes;
}

export async function previewTable(
  text: string,
  storage: Storage,
  clock: Clock,
  options: ImportOptions,
): Promise<Result<Omit<ImportPreview, 'isEncodingGuessed'>, BackupProblem>> {
  const pause = pauses(clock, options);
  const table = await readTable(text, options.dayOrder, pause);
  if (!table.ok) return table;
  const stored = await storage.read(KEYS.diary);
  if (!stored.ok) return failure({ kind: 'storage', problem: stored.problem });
  const { helpings, ...understood } = table.value;
  const changes = await newEntries(helpings, stored.value, clock.now(), pause);
  if (options.signal?.aborted) return failure({ kind: 'cancelled' });

  const counts: ImportCounts = {
    diary: { added: changes.length, updated: 0, kept: helpings.length - changes.length },
    ownProducts: { added: 0, updated: 0, kept: 0 },
    changesSettings: false,
  };
  const undo = (): ReturnType<Storage['update']> => {
    const ids = new Set(changes.map(([key]) => idIn(key)));
    return storage.update([KEYS.diary], (records) =>
      [...records.keys()].filter((key) => ids.has(idIn(key))).map((key): Change => [key, undefined]),
    );
  };
  return success({
    ...counts,
    table: { ...understood, days: new Set(helpings.map(({ day }) => day)).size, first: helpings.slice(0, FIRST_SHOWN) },
    commit: async ({ onProgress } = {}) =>
      mapResult(await storage.update([], () => changes, onProgress), () => ({ ...counts, isTable: true, undo })),
  });
}
