import { type ReactNode, useCallback, useRef } from 'react';
import { Link } from 'wouter';
import { type Day, toDay } from '../../domain/day';
import type { DiaryEntry, EntryChanges, Helping } from '../../domain/diary/diary-entry';
import type { Settings } from '../../domain/settings';
import type { Clock } from '../../ports/clock';
import type { Diary } from '../../ports/services/diary';
import type { ProductSearch } from '../../ports/services/product-search';
import type { Stored } from '../../ports/storage';
import { Icon } from '../common/controls/icon';
import { Notice } from '../common/controls/notice';
import { useToast } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';
import { storageMessage, unreadableMessage } from '../common/messages';
import { loggedMessage } from '../common/product/format';
import { useLogAgain } from '../common/product/use-log-again';
import { useLoaded } from '../common/use-loaded';
import { useToday } from '../common/use-today';
import { CopyToToday } from './copy-to-today';
import { DayPicker, DayTotal } from './day-heading';
import { EntryRow } from './entry-row';
import { HistoryChart } from './history-chart';
import { PlainCaloriesForm } from './plain-calories-form';
import './diary.css';

interface DiaryScreenProps {
  readonly dayInAddress: string | undefined;
  readonly diary: Diary;
  readonly savedSearch: ProductSearch;
  readonly clock: Clock;
  readonly settings: Settings;
  /** The user leaves to scan or find a snack for this day, or with none, for whatever day it then is. */
  readonly onScanFor: (day: Day | undefined) => void;
}

function movedMessage(t: Translator, name: string, day: Day, today: Day): string {
  return day === today
    ? t('Moved {name} to today.', { name })
    : t('Moved {name} to {day}.', { name, day: t.day(day, { dateStyle: 'medium' }) });
}

export default function DiaryScreen({
  dayInAddress,
  diary,
  savedSearch,
  clock,
  settings,
  onScanFor,
}: DiaryScreenProps): ReactNode {
  const t = useTranslator();
  const today = useToday(clock);
  const namedDay = toDay(dayInAddress ?? '');
  const day = namedDay ?? today;
  const loaded = useLoaded(
    useCallback(() => diary.between(day, day), [diary, day]),
    diary.onChange,
  );
  const { toast, report } = useToast(clock);
  const logAgain = useLogAgain({ diary, savedSearch, clock }, report);
  const unit = settings.energyUnit;
  const scanLink = useRef<HTMLAnchorElement>(null);
  const restoredId = useRef<string>(undefined);
  const leaveForThisDay = (): void => onScanFor(day === today ? undefined : day);

  async function log(helping: Helping, on: Day): Promise<boolean> {
    const saved = await diary.log(helping, on);
    report(saved, loggedMessage(t, helping.name, on, clock.today()), diary.remove);
    return saved.ok;
  }

  async function edit(entry: DiaryEntry, changes: EntryChanges): Promise<boolean> {
    const saved = await diary.edit(entry, changes);
    report(saved, changes.day ? movedMessage(t, entry.name, changes.day, clock.today()) : t('Saved.'));
    return saved.ok;
  }

  /** The focus goes to Undo, and from there to the entry if it comes back, or else to its neighbour. */
  async function remove(entry: DiaryEntry, neighbour: HTMLElement | null): Promise<void> {
    async function restore(): Promise<Stored> {
      restoredId.current = entry.id;
      return diary.edit(entry, {});
    }
    report(await diary.remove(entry), t('Deleted {name}.', { name: entry.name }), restore, neighbour);
  }

  function focusIfRestored({ id }: DiaryEntry, editButton: HTMLElement | null): void {
    if (id !== restoredId.current) return;
    restoredId.current = undefined;
    editButton?.focus();
  }

  return (
    <div className="stack loose">
      <header className="row spread">
        <h1>{t('Diary')}</h1>
        <DayPicker day={day} today={today} />
      </header>
      {dayInAddress && !namedDay && (
        <Notice kind="note">{t('The day in this address is not a date, so this is today.')}</Notice>
      )}
      {loaded?.ok === false && (
        <Notice kind="problem">
          {t('The diary could not be opened.')} {storageMessage(t, loaded.problem)}
        </Notice>
      )}
      <div className="diary">
        <div className="stack">
          {!loaded && <p className="card muted">{t('Opening the diary…')}</p>}
          {loaded?.ok && (
            <>
              <DayTotal entries={loaded.value.items} {...{ day, today, settings }} />
              {loaded.value.unreadable > 0 && (
                <Notice kind="warning">
                  {unreadableMessage(t, loaded.value.unreadable)} {t('The total counts only what is listed.')}
                </Notice>
              )}
              {loaded.value.items.length === 0 ? (
                <p className="card muted">{t('Nothing is logged for this day.')}</p>
              ) : (
                <ul className="card rows" aria-label={t('Entries')}>
                  {loaded.value.items.map((entry) => (
                    <EntryRow
                      key={entry.id}
                      {...{ entry, unit }}
                      onEdit={(changes) => edit(entry, changes)}
                      onAppear={(editButton) => focusIfRestored(entry, editButton)}
                      onDelete={(neighbour) => remove(entry, neighbour ?? scanLink.current)}
                      onLogAgain={() => logAgain(entry)}
                    />
                  ))}
                </ul>
              )}
              <p className="row">
                <Link className="button" href="/" ref={scanLink} onClick={leaveForThisDay}>
                  <Icon name="scan" />
                  {t('Scan a snack')}
                </Link>
                <Link className="button" href="/search" onClick={leaveForThisDay}>
                  <Icon name="search" />
                  {t('Find a plain food')}
                </Link>
                {day !== today && loaded.value.items.length > 0 && (
                  <CopyToToday entries={loaded.value.items} {...{ diary, savedSearch, clock, report }} />
                )}
              </p>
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
