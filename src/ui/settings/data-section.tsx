import { type ReactNode, useCallback, useState } from 'react';
import { diaryCsv } from '../../domain/diary/table/diary-csv';
import type { EnergyUnit } from '../../domain/energy';
import type { Clock } from '../../ports/clock';
import type { Preferences } from '../../ports/services/preferences';
import type { UserData } from '../../ports/services/user-data';
import { Notice } from '../common/controls/notice';
import { useTranslator } from '../common/language/language';
import { storageMessage, unreadableMessage } from '../common/messages';
import { useLoaded } from '../common/use-loaded';
import { download } from './download';
import { ImportSection } from './import/import-section';

interface DataSectionProps {
  readonly userData: UserData;
  readonly preferences: Preferences;
  readonly clock: Clock;
  readonly unit: EnergyUnit;
  readonly lastBackupAt: number | undefined;
}

export function DataSection({ userData, preferences, clock, unit, lastBackupAt }: DataSectionProps): ReactNode {
  const t = useTranslator();
  const isPersistent = useLoaded(useCallback(() => userData.persist(), [userData]));
  const [problem, setProblem] = useState<string>();
  const leftOut = (count: number): string | undefined =>
    count > 0 ? `${unreadableMessage(t, count)} ${t('The file holds the rest.')}` : undefined;

  async function exportBackup(): Promise<void> {
    const backup = await userData.exportBackup();
    if (!backup.ok) return setProblem(`${t('Not exported.')} ${storageMessage(t, backup.problem)}`);
    download(`snackscan-backup-${clock.today()}.json`, 'application/json', backup.value.json);
    setProblem(leftOut(backup.value.unreadable));
    await preferences.change(() => ({ lastBackupAt: clock.now() }));
  }

  async function exportCsv(): Promise<void> {
    const diary = await userData.wholeDiary();
    if (!diary.ok) return setProblem(`${t('Not exported.')} ${storageMessage(t, diary.problem)}`);
    // The file is for this device's spreadsheet, which goes by the browser's region and not by the app's language.
    const decimalMark = (0.5).toLocaleString().includes(',') ? ',' : '.';
    download(`snackscan-diary-${clock.today()}.csv`, 'text/csv', diaryCsv(diary.value.items, decimalMark));
    setProblem(leftOut(diary.value.unreadable));
  }

  return (
    <section className="card stack">
      <h2>{t('Your data')}</h2>
      <p className="muted">
        {t('It is kept in this browser only.')}{' '}
        {isPersistent
          ? t('The browser has agreed not to clear it.')
          : t('The browser may clear it when space is short or the site goes unused.')}{' '}
        {lastBackupAt === undefined
          ? t('Last backup: never.')
          : t('Last backup: {age}.', { age: t.age(lastBackupAt, clock.now()) })}
      </p>
      <p className="row">
        <button type="button" className="primary" onClick={exportBackup}>
          {t('Export backup')}
        </button>
        <button type="button" onClick={exportCsv}>
          {t('Export diary as CSV')}
        </button>
      </p>
      {problem && <Notice kind="warning">{problem}</Notice>}
      <ImportSection userData={userData} unit={unit} />
    </section>
  );
}
