import type { LeftOut } from '../../../domain/diary/table/left-out';
import type { RowProblem } from '../../../domain/diary/table/rows';
import type { EnergyUnit } from '../../../domain/energy';
import { largestAmount } from '../../../domain/portions/portion';
import { FORMAT_VERSION } from '../../../domain/records';
import { type BackupProblem, MAX_BACKUP_MEGABYTES, MAX_TABLE_ROWS } from '../../../ports/services/user-data';
import type { Translator } from '../../common/language/translator';
import { storageMessage } from '../../common/messages';

export const LONGEST_QUOTED = 40;
const LINES_NAMED = 5;

export function refusalOf(t: Translator, problem: BackupProblem): string {
  switch (problem.kind) {
    case 'too-large':
      return t('That file is too large: the limit is {limit} MB.', { limit: MAX_BACKUP_MEGABYTES });
    case 'too-large-unpacked':
      return t('That archive is too large once unpacked: the limit is {limit} MB.', { limit: MAX_BACKUP_MEGABYTES });
    case 'broken-archive':
      return t('That archive could not be unpacked. It may be damaged, or have a password: unpack it yourself first.');
    case 'no-table-in-archive':
      return t('That archive holds no CSV table and no Snackscan backup.');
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
      return t('That file is not text or a ZIP. Save a spreadsheet as CSV first.');
    case 'no-columns':
      return t('That file is not a Snackscan backup, and has no table with a day and an energy.');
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
    case 'extra-cells':
      return t('It has more cells than the header. A comma may need quotation marks round it.');
    case 'quotes':
      return t('A quotation mark is out of place.');
  }
}

export function leftOutMessage(t: Translator, { reason, lines, energy }: LeftOut, unit: EnergyUnit): string {
  const count = lines.length;
  const values = { count, energy: t.energy(energy, unit) };
  const reasons: Record<LeftOut['reason'], string> = {
    deleted: t('{count, plural, one {{n} row} other {{n} rows}} marked as deleted, with {energy}.', values),
    exercise: t('{count, plural, one {{n} row} other {{n} rows}} of exercise, with {energy}.', values),
    total: t('{count, plural, one {{n} row} other {{n} rows}} of totals, averages or goals.', { count }),
    'empty-day': t('{count, plural, one {{n} day} other {{n} days}} on which nothing was logged.', { count }),
    'other-table': t('{count, plural, one {{n} row} other {{n} rows}} of another table in the file.', { count }),
  };
  const named = lines.slice(0, LINES_NAMED).join(', ') + (count > LINES_NAMED ? ', …' : '');
  return `${reasons[reason]} ${t('{count, plural, one {Line {lines}} other {Lines {lines}}}', { count, lines: named })}`;
}
