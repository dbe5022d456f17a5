import type { DiaryEntry } from '../../domain/diary-entry';
import type { Readable } from '../../domain/records';
import type { Result } from '../../domain/result';
import type { StorageProblem, Stored } from '../storage';

export const MAX_BACKUP_MEGABYTES = 100;

export type BackupProblem =
  | { readonly kind: 'too-large' | 'unreadable' | 'empty' | 'not-a-backup' }
  | { readonly kind: 'not-json' | 'invalid'; readonly detail: string }
  | { readonly kind: 'newer'; readonly version: number }
  | { readonly kind: 'storage'; readonly problem: StorageProblem };

export interface MergeCounts {
  readonly added: number;
  readonly updated: number;
  /** Already here, in the same or a newer form. */
  readonly kept: number;
}

export interface ImportCounts {
  readonly diary: MergeCounts;
  readonly ownProducts: MergeCounts;
  readonly changesSettings: boolean;
}

export interface ImportPreview extends ImportCounts {
  /** The file is not Unicode, and was read as Windows-1252. */
  readonly isEncodingGuessed: boolean;
  /** Nothing is changed until this is called. The counts may differ by then. */
  commit(): Promise<Stored<ImportCounts>>;
}

/** Everything that is stored, taken as a whole. */
export interface UserData {
  exportBackup(): Promise<Stored<{ readonly json: string; readonly unreadable: number }>>;
  wholeDiary(): Promise<Stored<Readable<DiaryEntry>>>;
  previewImport(file: Blob): Promise<Result<ImportPreview, BackupProblem>>;
  clearCache(): Promise<Stored>;
  deleteEverything(): Promise<Stored>;
  /** True when the browser promises not to clear the data by itself. */
  persist(): Promise<boolean>;
}
