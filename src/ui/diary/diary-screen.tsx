import { type ReactNode, useCallback } from 'react';
import { Link } from 'wouter';
import { type Day, toDay } from '../../domain/day';
import { type DiaryEntry, type Helping, totalEnergy } from '../../domain/diary-entry';
import type { Settings } from '../../domain/settings';
import type { Clock } from '../../ports/clock';
import type { Diary } from '../../ports/services/diary';
import { formatDay } from '../common/format';
import { STORAGE_MESSAGES, unreadableMessage } from '../common/messages';
import { Notice } from '../common/notice';
import { useToast } from '../common/toast';
import { useLoaded } from '../common/use-loaded';
import { useSingleFlight } from '../common/use-single-flight';
import { DayPicker, DayTotal } from './day-heading';
import { type EntryChanges, EntryRow } from './entry-row';
import { HistoryChart } from './history-chart';
import { PlainCaloriesForm } from './plain-calories-form';
import { useToday } from './use-today';
import './diary.css';

interface DiaryScreenProps {
  readonly dayInAddress: string | undefined;
  readonly diary: Diary;
  readonly clock: Clock;
  readonly settings: Settings;
}

export default function DiaryScreen({ dayInAddress, diary, clock, settings }: DiaryScreenProps): ReactNode {
  const today = useToday(clock);
  const namedDay = toDay(dayInAddress ?? '');
  const day = namedDay ?? today;
  const loaded = useLoaded(
    useCallback(() => diary.between(day, day), [diary, day]),
    diary.onChange,
  );
  const { toast, report } = useToast(clock);
  const oneAtATime = useSingleFlight();
  const unit = settings.energyUnit;
  const dayName = (one: Day): string => (one === clock.today() ? 'today' : formatDay(one, { dateStyle: 'medium' }));

  async function log(helping: Helping, on: Day): Promise<boolean> {
    const saved = await diary.log(helping, on);
    report(saved, `Logged ${helping.name} for ${dayName(on)}.`, diary.remove);
    return saved.ok;
  }

  async function edit(entry: DiaryEntry, changes: EntryChanges): Promise<boolean> {
    const saved = await diary.edit(entry, changes);
    report(saved, changes.day ? `Moved ${entry.name} to ${dayName(changes.day)}.` : 'Saved.');
    return saved.ok;
  }

  async function remove(entry: DiaryEntry): Promise<void> {
    report(await diary.remove(entry), `Deleted ${entry.name}.`, () => diary.edit(entry, {}));
  }

  return (
    <div className="stack loose">
      <header className="row spread">
        <h1>Diary</h1>
        <DayPicker day={day} today={today} />
      </header>
      {dayInAddress && !namedDay && (
        <Notice kind="note">The day in this address is not a date, so this is today.</Notice>
      )}
      {loaded?.ok === false && (
        <Notice kind="problem">The diary could not be opened. {STORAGE_MESSAGES[loaded.problem]}</Notice>
      )}
      <div className="diary">
        <div className="stack">
          {!loaded && <p className="card muted">Opening the diary…</p>}
          {loaded?.ok && (
            <>
              <DayTotal total={totalEnergy(loaded.value.items)} {...{ day, today, settings }} />
              {loaded.value.unreadable > 0 && (
                <Notice kind="warning">
                  {unreadableMessage(loaded.value.unreadable)} The total counts only what is listed.
                </Notice>
              )}
              {loaded.value.items.length === 0 ? (
                <p className="card muted">
                  Nothing is logged for this day. <Link href="/">Scan a snack</Link>, then tap Log.
                </p>
              ) : (
                <ul className="card rows" aria-label="Entries">
                  {loaded.value.items.map((entry) => (
                    <EntryRow
                      key={entry.id}
                      {...{ entry, unit }}
                      onEdit={(changes) => edit(entry, changes)}
                      onDelete={() => remove(entry)}
                      onLogAgain={() => oneAtATime(async () => void (await log(entry, clock.today())))}
                    />
                  ))}
                </ul>
              )}
            </>
          )}
        </div>
        <div className="stack">
          <PlainCaloriesForm unit={unit} onAdd={(helping) => log(helping, namedDay ?? clock.today())} />
          <HistoryChart shownDay={day} {...{ diary, today, settings }} />
        </div>
      </div>
      {toast}
    </div>
  );
}
