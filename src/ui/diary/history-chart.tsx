import { type ReactNode, useCallback, useState } from 'react';
import { Link } from 'wouter';
import { addDays, type Day, daysUpTo } from '../../domain/day';
import { totalEnergy } from '../../domain/diary-entry';
import { budgetLeft, type Kilocalories } from '../../domain/energy';
import type { Settings } from '../../domain/settings';
import type { Diary } from '../../ports/services/diary';
import { counted, formatDay, formatEnergy } from '../common/format';
import { unreadableMessage } from '../common/messages';
import { useLoaded } from '../common/use-loaded';

const SPANS = [7, 30] as const;

interface HistoryChartProps {
  readonly diary: Diary;
  readonly today: Day;
  readonly shownDay: Day;
  readonly settings: Settings;
}

/** The bars are a list of links, each with its day and total as text, so a screen reader gets the same chart. */
export function HistoryChart({
  diary,
  today,
  shownDay,
  settings: { budget, energyUnit },
}: HistoryChartProps): ReactNode {
  const [span, setSpan] = useState<number>(SPANS[0]);
  const loaded = useLoaded(
    useCallback(() => diary.between(addDays(today, 1 - span), today), [diary, today, span]),
    diary.onChange,
  );
  const { items = [], unreadable = 0 } = loaded?.ok ? loaded.value : {};
  const days = daysUpTo(today, span).map((day) => ({
    day,
    total: totalEnergy(items.filter((entry) => entry.day === day)),
  }));
  const highest = Math.max(1, budget ?? 0, ...days.map(({ total }) => total));
  const loggedDays = new Set(items.map(({ day }) => day)).size;
  const share = (energy: number): string => `${(100 * energy) / highest}%`;

  return (
    <section className="card stack">
      <header className="row spread">
        <h2>Last {span} days</h2>
        <span className="segments">
          {SPANS.map((count) => (
            <button key={count} type="button" aria-pressed={count === span} onClick={() => setSpan(count)}>
              {count} days
            </button>
          ))}
        </span>
      </header>
      <div className="chart">
        {budget !== undefined && <span className="budget-line" style={{ bottom: share(budget) }} />}
        <ol aria-label={`Totals for the last ${span} days`}>
          {days.map(({ day, total }, place) => {
            const isOver = budget !== undefined && budgetLeft(budget, total, energyUnit) < 0;
            const text = `${formatDay(day, { dateStyle: 'full' })}: ${formatEnergy(total, energyUnit)}${isOver ? ', over budget' : ''}`;
            const hasLabel = span === SPANS[0] || (span - 1 - place) % 7 === 0;
            return (
              <li key={day}>
                <Link href={`/diary/${day}`} title={text} aria-current={day === shownDay ? 'date' : undefined}>
                  <span className="unseen">{text}</span>
                  <span className={isOver ? 'bar over' : 'bar'} style={{ height: share(total) }} />
                </Link>
                {hasLabel && (
                  <span className="tick" aria-hidden="true">
                    {formatDay(day, span === SPANS[0] ? { weekday: 'short' } : { day: 'numeric', month: 'numeric' })}
                  </span>
                )}
              </li>
            );
          })}
        </ol>
      </div>
      <p className="small muted">
        {loggedDays === 0 && loaded && 'Nothing was logged on these days.'}
        {loggedDays > 0 &&
          `${formatEnergy((totalEnergy(items) / loggedDays) as Kilocalories, energyUnit)} a day on average, over ${counted(loggedDays, 'day')} with entries.`}
        {budget !== undefined && ' The dashed line is your budget.'} {unreadable > 0 && unreadableMessage(unreadable)}
      </p>
    </section>
  );
}
