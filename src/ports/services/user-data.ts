import type { DiaryEntry } from '../../domain/diary/diary-entry';
import type { ColumnChoice, ColumnName } from '../../domain/diary/table/columns';
import type { DayOrder } from '../../domain/diary/table/days';
import type { LeftOut } from '../../domain/diary/table/left-out';
import type { DatedHelping, RefusedRow } from '../../domain/diary/table/rows';
import type { Kilocalories } from '../../domain/energy';
import type { Readable } from '../../domain/records';
import type { Result } from '../../domain/result';
import type { Progress, StorageProblem, Stored } from '../storage';

export const MAX_BACKUP_MEGABYTES = 100;
export const MAX_TABLE_ROWS = 200_000;

export type BackupProblem =
  | {
      readonly kind: 'too-large' | 'unreadable' | 'empty' | 'not-a-backup' | 'not-text' | 'too-many-rows' | 'cancelled';
    }
  | { readonly kind: 'too-large-unpacked' | 'broken-archive' | 'no-table-in-archive' }
  | { readonly kind: 'no-columns'; readonly missing: readonly ColumnName[] }
  | { readonly kind: 'not-json' | 'invalid'; readonly detail: string }
  | { readonly kind: 'newer'; readonly version: number }
  | { readonly kind: 'storage'; readonly problem: StorageProblem };

export interface MergeCounts {
  readonly added: number;
  readonly updated: number;
  /** Already here, in the same or a newer form. */
  readonly kept: number;
  /** Of the same age as the copy that is here, and yet not the same: it was edited by hand. */
  readonly differing?: number;
}

export interface ImportCounts {
  readonly diary: MergeCounts;
  readonly ownProducts: MergeCounts;
  readonly changesSettings: boolean;
}

export interface Imported extends ImportCounts {
  readonly isTable?: boolean;
  undo?(): Promise<Stored>;
}

/** A table's columns, and which of them are read. Nothing is taken while the day or the energy has none. */
export interface TableColumns {
  /** Each heading is empty where the file has no header. */
  readonly all: readonly { readonly heading: string; readonly example: string }[];
  readonly chosen: ColumnChoice;
  /** Some column was told from its cells, and not from its heading. */
  readonly isGuessed: boolean;
  /** The column of amounts, where the energy is for one serving or for 100 g. */
  readonly multipliedBy?: number;
}

/** What was understood of a CSV file. */
export interface TablePreview {
  readonly rows: number;
  readonly days: number;
  /** Of the columns that the day, the name and the energy are taken from. */
  readonly headings: readonly string[];
  readonly first: readonly DatedHelping[];
  readonly refused: readonly RefusedRow[];
  /** A date in the file whose day and month could be either way round. Nothing is taken until `dayOrder` is given. */
  readonly doubtfulDate?: string;
  readonly columns?: TableColumns;
  /** Of every row that is taken, new or not. */
  readonly energy?: Kilocalories;
  readonly leftOut?: readonly LeftOut[];
  /** For a table without names: how many of the days that it adds to have entries already. */
  readonly daysInUse?: number;
}

export interface ImportPreview extends ImportCounts {
  /** The file is not Unicode, and was read as Windows-1252. */
  readonly isEncodingGuessed: boolean;
  /** The file is UTF-8 but for so many characters. */
  readonly lostCharacters?: number;
  readonly table?: TablePreview;
  /** For a ZIP: the path of the file that was read, and those of all that could be. */
  readonly archive?: { readonly path: string; readonly paths: readonly string[] };
  /** Nothing is changed until this is called. The counts may differ by then. */
  commit(options?: { readonly takeDiffering?: boolean; readonly onProgress?: Progress }): Promise<Stored<Imported>>;
}

export interface ImportOptions {
  readonly dayOrder?: DayOrder;
  /** In place of the columns that would be guessed. */
  readonly columns?: ColumnChoice;
  /** The file to read in a ZIP, in place of the likeliest. */
  readonly path?: string;
  /** What to call the entries of a table that has no names. */
  readonly unnamed?: string;
  readonly onProgress?: Progress;
  readonly signal?: AbortSignal;
}

/** Everything that is stored, taken as a whole. */
export interface UserData {
  exportBackup(): Promise<Stored<{ readonly json: string; readonly unreadable: number }>>;
  wholeDiary(): Promise<Stored<Readable<DiaryEntry>>>;
  /** Takes a backup, a CSV file, or a ZIP with either in it. */
  previewImport(file: Blob, options?: ImportOptions): Promise<Result<ImportPreview, BackupProblem>>;
  /** The last import since the app started, while it can still be undone. */
  lastImport?(): Imported | undefined;
  clearCache(): Promise<Stored>;
  deleteEverything(): Promise<Stored>;
  /** True when the browser promises not to clear the data by itself. */
  persist(): Promise<boolean>;
}
