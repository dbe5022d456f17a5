import { type ReactNode, useCallback, useState } from 'react';
import { diaryCsv } from '../../domain/table/diary-csv';
import type { Clock } from '../../ports/clock';
import type { Preferences } from '../../ports/services/preferences';
import type { UserData } from '../../ports/services/user-data';
import { formatAge, formatNumber } from '../common/format';
import { STORAGE_MESSAGES, unreadableMessage } from '../common/messages';
import { Notice } from '../common/notice';
import { useLoaded } from '../common/use-loaded';
import { download } from './download';
import { ImportSection } from './import-section';

interface DataSectionProps {
  readonly userData: UserData;
  readonly preferences: Preferences;
  readonly clock: Clock;
  readonly lastBackupAt: number | undefined;
}

export function DataSection({ userData, preferences, clock, lastBackupAt }: DataSectionProps): ReactNode {
  const isPersistent = useLoaded(useCallback(() => userData.persist(), [userData]));
  const [problem, setProblem] = useState<string>();
  const leftOut = (count: number): string | undefined =>
    count > 0 ? `${unreadableMessage(count)} The file holds the rest.` : undefined;

  async function exportBackup(): Promise<void> {
    const backup = await userData.exportBackup();
    if (!backup.ok) return setProblem(`Not exported. ${STORAGE_MESSAGES[backup.problem]}`);
    download(`snackscan-backup-${clock.today()}.json`, 'application/json', backup.value.json);
    setProblem(leftOut(backup.value.unreadable));
    await preferences.change(() => ({ lastBackupAt: clock.now() }));
  }

  async function exportCsv(): Promise<void> {
    const diary = await userData.wholeDiary();
    if (!diary.ok) return setProblem(`Not exported. ${STORAGE_MESSAGES[diary.problem]}`);
    const decimalMark = formatNumber(0.5, 1).includes(',') ? ',' : '.';
    download(`snackscan-diary-${clock.today()}.csv`, 'text/csv', diaryCsv(diary.value.items, decimalMark));
    setProblem(leftOut(diary.value.unreadable));
  }

  return (
    <section className="card stack">
      <h2>Your data</h2>
      <p className="muted">
        It is kept in this browser only.{' '}
        {isPersistent
          ? 'The browser has agreed not to clear it.'
          : 'The browser may clear it when space is short or the site goes unused.'}{' '}
        Last backup: {lastBackupAt === undefined ? 'never' : formatAge(lastBackupAt, clock.now())}.
      </p>
      <p className="row">
        <button type="button" className="primary" onClick={exportBackup}>
          Export backup
        </button>
        <button type="button" onClick={exportCsv}>
          Export diary as CSV
        </button>
      </p>
      {problem && <Notice kind="warning">{problem}</Notice>}
      <ImportSection userData={userData} />
    </section>
  );
}
