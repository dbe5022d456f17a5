import { utcDayAt, utcTimeOf } from '../../domain/day';
import { type DiaryEntry, totalEnergy } from '../../domain/diary/diary-entry';
import type { DatedHelping } from '../../domain/diary/table/rows';
import { fromRecord, KEYS, toRecord } from '../../domain/records';
import { failure, mapResult, type Result, success } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { BackupProblem, ImportCounts, ImportOptions, ImportPreview } from '../../ports/services/user-data';
import type { Change, Records, Storage } from '../../ports/storage';
import { diaryEntrySchema, diaryKey, idIn, removalOf } from '../record-shapes';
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
  { now, unnamed }: { now: number; unnamed: string },
  pause: Pause,
): Promise<DiaryEntry[]> {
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
  const entries: DiaryEntry[] = [];
  await eachOf(
    helpings,
    (share) => pause(0.9 + 0.1 * share),
    (helping, place) => {
      const likeness = likenessOf(helping);
      const nth = countUp(seen, likeness);
      const id = `csv-${helping.day}-${hashOf(likeness)}-${nth}`;
      if (storedIds.has(id) || nth <= (alike.get(likeness) ?? 0)) return;
      // The name for a row that has none is in the user's language, so it is no part of the id.
      const name = helping.name || unnamed;
      entries.push({ ...helping, name, id, loggedAt: Math.max(0, utcTimeOf(helping.day)) + place, updatedAt: now });
    },
  );
  return entries;
}

/** A day's total, added to a day that has its foods already, would count them twice. */
function daysInUse(entries: readonly DiaryEntry[], stored: Records): number {
  const used = new Set([...stored.keys()].map((key) => key.slice(0, key.lastIndexOf('/'))));
  return new Set(entries.map(({ day }) => day).filter((day) => used.has(KEYS.diary + day))).size;
}

export async function previewTable(
  text: string,
  storage: Storage,
  clock: Clock,
  options: ImportOptions,
): Promise<Result<Omit<ImportPreview, 'isEncodingGuessed'>, BackupProblem>> {
  const pause = pauses(clock, options);
  const table = await readTable(text, options, (time) => clock.dayAt?.(time) ?? utcDayAt(time), pause);
  if (!table.ok) return table;
  const stored = await storage.read(KEYS.diary);
  if (!stored.ok) return failure({ kind: 'storage', problem: stored.problem });
  const { helpings, ...understood } = table.value;
  const { unnamed = 'Imported calories' } = options;
  const entries = await newEntries(helpings, stored.value, { now: clock.now(), unnamed }, pause);
  if (options.signal?.aborted) return failure({ kind: 'cancelled' });

  const changes = entries.map((entry): Change => [diaryKey(entry), toRecord(entry)]);
  const counts: ImportCounts = {
    diary: { added: changes.length, updated: 0, kept: helpings.length - changes.length },
    ownProducts: { added: 0, updated: 0, kept: 0 },
    changesSettings: false,
  };
  const undo = (): ReturnType<Storage['update']> => storage.update([KEYS.diary], removalOf(entries));
  return success({
    ...counts,
    table: {
      ...understood,
      days: new Set(helpings.map(({ day }) => day)).size,
      first: helpings.slice(0, FIRST_SHOWN).map((helping) => ({ ...helping, name: helping.name || unnamed })),
      energy: totalEnergy(helpings),
      daysInUse: helpings.some(({ name }) => name !== '') ? 0 : daysInUse(entries, stored.value),
    },
    commit: async ({ onProgress } = {}) =>
      mapResult(await storage.update([], () => changes, onProgress), () => ({ ...counts, isTable: true, undo })),
  });
}
