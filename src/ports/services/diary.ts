import type { Day } from '../../domain/day';
import type { DiaryEntry, EntryChanges, Helping } from '../../domain/diary/diary-entry';
import type { Unsubscribe } from '../../domain/listeners';
import type { Readable } from '../../domain/records';
import type { Stored } from '../storage';

export interface Diary {
  /** Both days included, in the order of logging. */
  between(first: Day, last: Day): Promise<Stored<Readable<DiaryEntry>>>;
  log(helping: Helping, day: Day): Promise<Stored<DiaryEntry>>;
  /** All or none of them, in this order. `undo` removes them again, wherever they have been moved. */
  logAll?(helpings: readonly Helping[], day: Day): Promise<Stored<{ undo(): Promise<Stored> }>>;
  /** These find the entry even if another tab has moved it. Editing an entry that is gone brings it back. */
  edit(entry: DiaryEntry, changes: EntryChanges): Promise<Stored>;
  remove(entry: DiaryEntry): Promise<Stored>;
  onChange(listener: () => void): Unsubscribe;
}
