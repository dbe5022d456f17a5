import type { Day } from '../../domain/day';
import type { DiaryEntry, EntryChanges, Helping } from '../../domain/diary/diary-entry';
import { fromRecord, KEYS, type Readable, toRecord } from '../../domain/records';
import { mapResult } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { Diary } from '../../ports/services/diary';
import { type Change, exactly, type Storage, type Stored } from '../../ports/storage';
import { diaryEntrySchema, diaryKey, entriesIn, laterThan, removalOf } from '../record-shapes';

/** `crypto.randomUUID` is missing on pages that are not served over HTTPS. */
function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36).padStart(7, '0')).join('');
}

export function storedDiary(storage: Storage, clock: Clock): Diary {
  /** Looks through the whole diary only when the entry is no longer under its own key. */
  async function replace(entry: DiaryEntry, by: (current: DiaryEntry) => DiaryEntry | undefined): Promise<Stored> {
    const inPlace = await storage.read(exactly(diaryKey(entry)));
    const range = inPlace.ok && inPlace.value.size > 0 ? exactly(diaryKey(entry)) : KEYS.diary;
    return storage.update([range], (records) => {
      const key = [...records.keys()].find((one) => one.endsWith(`/${entry.id}`)) ?? diaryKey(entry);
      const next = by(fromRecord(diaryEntrySchema, records.get(key)) ?? entry);
      const removal: Change = [key, undefined];
      return next ? [removal, [diaryKey(next), toRecord(next)]] : [removal];
    });
  }

  function entryOf(helping: Helping, day: Day, place: number = 0): DiaryEntry {
    const now = clock.now();
    return { ...helping, id: newId(), day, loggedAt: now + place, updatedAt: now };
  }

  async function add(entries: readonly DiaryEntry[]): Promise<Stored> {
    const saved = await storage.update([], () => entries.map((entry) => [diaryKey(entry), toRecord(entry)]));
    // Not awaited: a browser may put the question to the user.
    if (saved.ok) void storage.persist();
    return saved;
  }

  return {
    async between(first: Day, last: Day): Promise<Stored<Readable<DiaryEntry>>> {
      return mapResult(await storage.read([KEYS.diary + first, `${KEYS.diary}${last}/\uffff`]), entriesIn);
    },

    async log(helping: Helping, day: Day): Promise<Stored<DiaryEntry>> {
      const entry = entryOf(helping, day);
      return mapResult(await add([entry]), () => entry);
    },

    async logAll(helpings: readonly Helping[], day: Day): Promise<Stored<{ undo(): Promise<Stored> }>> {
      const entries = helpings.map((helping, place) => entryOf(helping, day, place));
      return mapResult(await add(entries), () => ({ undo: () => storage.update([KEYS.diary], removalOf(entries)) }));
    },

    edit: (entry: DiaryEntry, changes: EntryChanges) =>
      replace(entry, (current) => ({ ...current, ...changes, updatedAt: laterThan(current.updatedAt, clock.now()) })),

    remove: (entry: DiaryEntry) => replace(entry, () => undefined),

    onChange: (listener: () => void) => storage.onChange(KEYS.diary, listener),
  };
}
