import { type ReactNode, useCallback, useState } from 'react';
import { Link } from 'wouter';
import { addDays, type Day, daysUpTo } from '../../domain/day';
import { budgetOn } from '../../domain/diary/budget';
import { totalEnergy } from '../../domain/diary/diary-entry';
import { weekStartOf } from '../../domain/diary/week';
import { budgetLeft, type Kilocalories } from '../../domain/energy';
import type { Settings } from '../../domain/settings';
import type { Diary } from '../../ports/services/diary';
import { useTranslator } from '../common/language/language';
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
export function HistoryChart({ diary, today, shownDay, settings }: HistoryChartProps): ReactNode {
  const t = useTranslator();
  const { energyUnit } = settings;
  const [span, setSpan] = useState<number>(SPANS[0]);
  const loaded = useLoaded(
    useCallback(() => diary.between(addDays(today, 1 - span), today), [diary, today, span]),
    diary.onChange,
  );
  const { items = [], unreadable = 0 } = loaded?.ok ? loaded.value : {};
  const days = daysUpTo(today, span).map((day) => ({
    day,
    total: totalEnergy(items.filter((entry) => entry.day === day)),
    budget: budgetOn(day, settings),
  }));
  const highest = Math.max(1, ...days.flatMap(({ total, budget = 0 }) => [total, budget]));
  const loggedDays = new Set(items.map(({ day }) => day)).size;
  const weekStart = weekStartOf(today, t.locale);
  const share = (energy: number): string => `${(100 * energy) / highest}%`;

  function bar({ day, total, budget }: (typeof days)[number]): ReactNode {
    const isOver = budget !== undefined && budgetLeft(budget, total, energyUnit) < 0;
    const values = { day: t.day(day, { dateStyle: 'full' }), energy: t.energy(total, energyUnit) };
    const text = isOver ? t('{day}: {energy}, over budget', values) : t('{day}: {energy}', values);
    const startsWeek = weekStartOf(day, t.locale) === day;
    return (
      <li key={day} className={startsWeek ? 'week-start' : undefined}>
        {budget !== undefined && <span className="budget-line" style={{ bottom: share(budget) }} />}
        <Link href={`/diary/${day}`} title={text} aria-current={day === shownDay ? 'date' : undefined}>
          <span className="unseen">{text}</span>
          <span className={isOver ? 'bar over' : 'bar'} style={{ height: share(total) }} />
        </Link>
        {(span === SPANS[0] || startsWeek) && (
          <span className="tick" aria-hidden="true">
            {t.day(day, span === SPANS[0] ? { weekday: 'short' } : { day: 'numeric', month: 'numeric' })}
          </span>
        )}
      </li>
    );
  }

  return (
    <section className="card stack">
      <header className="row spread">
        <h2>{t('Last {span} days', { span })}</h2>
        <span className="segments">
          {SPANS.map((count) => (
            <button key={count} type="button" aria-pressed={count === span} onClick={() => setSpan(count)}>
              {t('{count, plural, one {{n} day} other {{n} days}}', { count })}
            </button>
          ))}
        </span>
      </header>
      <ol className="chart" aria-label={t('Totals for the last {span} days', { span })}>
        {days.map(bar)}
      </ol>
      <p className="small muted">
        {loggedDays === 0 && loaded && t('Nothing was logged on these days.')}
        {loggedDays > 0 &&
          t('{energy} a day on average, over {count, plural, one {{n} day} other {{n} days}} with entries.', {
            energy: t.energy((totalEnergy(items) / loggedDays) as Kilocalories, energyUnit),
            count: loggedDays,
          })}{' '}
        {loggedDays > 0 &&
          t('This week, from {weekday}: {energy}.', {
            weekday: t.day(weekStart, { weekday: 'long' }),
            energy: t.energy(totalEnergy(items.filter(({ day }) => day >= weekStart)), energyUnit),
          })}{' '}
        {days.some(({ budget }) => budget !== undefined) && t('The dashed line is your budget.')}{' '}
        {unreadable > 0 && unreadableMessage(t, unreadable)}
      </p>
    </section>
  );
}
