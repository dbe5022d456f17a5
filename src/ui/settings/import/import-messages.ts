import type { RowProblem } from '../../../domain/diary/table/rows';
import { largestAmount } from '../../../domain/portions/portion';
import { FORMAT_VERSION } from '../../../domain/records';
import { type BackupProblem, MAX_BACKUP_MEGABYTES, MAX_TABLE_ROWS } from '../../../ports/services/user-data';
import type { Translator } from '../../common/language/translator';
import { storageMessage } from '../../common/messages';

const LONGEST_QUOTED = 40;

export function refusalOf(t: Translator, problem: BackupProblem): string {
  switch (problem.kind) {
    case 'too-large':
      return t('That file is too large: the limit is {limit} MB.', { limit: MAX_BACKUP_MEGABYTES });
    case 'too-many-rows':
      return t('That file is too long: the limit is {limit} rows. Split it, and import each part.', {
        limit: t.number(MAX_TABLE_ROWS),
      });
    case 'unreadable':
      return t('That file could not be read.');
    case 'cancelled':
      return t('The import was cancelled.');
    case 'empty':
      return t('That file is empty.');
    case 'not-text':
      return t('That file is not text. Save a spreadsheet as CSV, and unpack an archive, first.');
    case 'no-columns': {
      const names = { day: t('a day'), name: t('a name or meal'), energy: t('energy (kcal or kJ)') };
      return t('That file is not a Snackscan backup, and as a table it lacks a column for {columns}.', {
        columns: t.list(problem.missing.map((column) => names[column])),
      });
    }
    case 'not-json':
      return t('That file is broken or cut short: it is not valid JSON.');
    case 'not-a-backup':
      return t('That file is not a Snackscan backup.');
    case 'invalid':
      return t('That backup is broken.');
    case 'newer':
      return t(
        'That backup is from a newer Snackscan: it has format version {version}, and this one reads up to {latest}. Update the app first.',
        { version: problem.version, latest: FORMAT_VERSION },
      );
    case 'storage':
      return storageMessage(t, problem.problem);
  }
}

export function rowMessage(t: Translator, { reason, cell: whole }: RowProblem): string {
  const cell = whole?.slice(0, LONGEST_QUOTED);
  switch (reason) {
    case 'day':
      return cell ? t('“{cell}” is not a date.', { cell }) : t('The day is missing.');
    case 'name':
      return t('The name is missing.');
    case 'energy':
      return cell ? t('The energy “{cell}” is not a number of 0 or more.', { cell }) : t('The energy is missing.');
    case 'too-much':
      return t('The energy is over the limit of {limit} kcal.', { limit: t.number(largestAmount('kcal')) });
    case 'total':
      return t('It is a total of other rows.');
    case 'extra-cells':
      return t('It has more cells than the header. A comma may need quotation marks round it.');
    case 'quotes':
      return t('A quotation mark is out of place.');
  }
}
