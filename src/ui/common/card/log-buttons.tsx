import type { ReactNode } from 'react';
import { addDays, type Day } from '../../../domain/day';
import type { Clock } from '../../../ports/clock';
import { onFirstClick } from '../controls/first-click';
import { useTranslator } from '../language/language';
import { useToday } from '../use-today';

/** Until then, a snack may well belong to the evening before. */
const NIGHT_ENDS_AT = 4;

export interface LogDayProps {
  readonly clock: Clock;
  readonly logDay?: Day;
}

interface LogButtonsProps extends LogDayProps {
  /** Missing while the amount is no number. */
  readonly energy: string | undefined;
  readonly onLog: (day: Day) => void;
}

/** Only one button starts with "Log", which outside tests rely on. It names any day but today. */
export function LogButtons({ energy, clock, logDay, onLog }: LogButtonsProps): ReactNode {
  const t = useTranslator();
  const today = useToday(clock);
  const yesterday = addDays(today, -1);
  const day = logDay ?? today;
  const isNight = (clock.hour?.() ?? NIGHT_ENDS_AT) < NIGHT_ENDS_AT;

  function label(): string {
    if (!energy) return t('Log it');
    if (day === today) return t('Log {energy}', { energy });
    if (day === yesterday) return t('Log {energy} for yesterday', { energy });
    return t('Log {energy} for {day}', { energy, day: t.day(day, { dateStyle: 'medium' }) });
  }

  return (
    <>
      <button
        type="button"
        className="primary"
        disabled={!energy}
        onClick={onFirstClick(() => onLog(logDay ?? clock.today()))}
      >
        {label()}
      </button>
      {day === today && isNight && (
        <button type="button" disabled={!energy} onClick={onFirstClick(() => onLog(yesterday))}>
          {t('Add to yesterday')}
        </button>
      )}
    </>
  );
}
