import * as v from 'valibot';
import { utcTimeText } from '../../domain/day';
import type { DiaryEntry } from '../../domain/diary/diary-entry';
import { FORMAT_VERSION } from '../../domain/records';
import { failure, type Result, success } from '../../domain/result';
import type { BackupProblem } from '../../ports/services/user-data';
import {
  type DatedProduct,
  type DatedSettings,
  datedProductSchema,
  diaryEntrySchema,
  settingsSchema,
} from '../record-shapes';

const FORMAT = 'snackscan-backup';

export interface Backup {
  readonly settings?: DatedSettings;
  readonly ownProducts: readonly DatedProduct[];
  readonly diary: readonly DiaryEntry[];
}

/** One record a line: readable, and far smaller than indented JSON. */
export function writeBackup({ settings, ownProducts, diary }: Backup, exportedAt: number): string {
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n${JSON.stringify(item)}`).join(',')}\n]`;
  const head = JSON.stringify({
    format: FORMAT,
    version: FORMAT_VERSION,
    exportedAt: utcTimeText(exportedAt),
    settings,
  });
  return `${head.slice(0, -1)},\n"ownProducts":${list(ownProducts)},\n"diary":${list(diary)}}\n`;
}

const heading = v.object({ format: v.literal(FORMAT), version: v.optional(v.unknown()) });
const contents = v.object({
  version: v.literal(FORMAT_VERSION),
  settings: v.optional(settingsSchema),
  ownProducts: v.array(datedProductSchema),
  diary: v.array(diaryEntrySchema),
});

function placeOf(issue: v.BaseIssue<unknown>): string {
  return (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `record ${key + 1}` : key)).join(', ');
}

function backupIn(json: unknown): Result<Backup, BackupProblem> {
  if (!v.is(heading, json)) return failure({ kind: 'not-a-backup' });
  if (typeof json.version === 'number' && json.version > FORMAT_VERSION)
    return failure({ kind: 'newer', version: json.version });
  const parsed = v.safeParse(contents, json, { abortEarly: true });
  if (parsed.success) return success(parsed.output);
  const [issue] = parsed.issues;
  const cause = issue.input === undefined ? 'missing' : issue.message.slice(0, 200);
  return failure({ kind: 'invalid', detail: `${placeOf(issue)}: ${cause}` });
}

export function readBackup(text: string): Result<Backup, BackupProblem> {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (error) {
    return failure({ kind: 'not-json', detail: error instanceof Error ? error.message : String(error) });
  }
  return backupIn(json);
}
