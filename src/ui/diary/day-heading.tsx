import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { addDays, type Day, toDay } from '../../domain/day';
import { budgetLeft, energyIn, type Kilocalories } from '../../domain/energy';
import type { Settings } from '../../domain/settings';
import { formatDay, formatEnergy, formatNumber } from '../common/format';
import { Icon } from '../common/icon';

export function DayPicker({ day, today }: { day: Day; today: Day }): ReactNode {
  const [, navigate] = useLocation();
  const pathOf = (other: Day): string => (other === today ? '/diary' : `/diary/${other}`);
  return (
    <div className="row day-picker">
      {day !== today && <Link href="/diary">Today</Link>}
      <Link className="button" aria-label="Previous day" href={pathOf(addDays(day, -1))}>
        <Icon name="previous" />
      </Link>
      <input
        type="date"
        aria-label="Day shown"
        // Not a controlled field, which would throw away a year that is half typed.
        ref={(input) => {
          if (input && document.activeElement !== input) input.value = day;
        }}
        onChange={(event) => {
          const chosen = toDay(event.target.value);
          if (chosen) navigate(pathOf(chosen), { replace: true });
        }}
      />
      <Link className="button" aria-label="Next day" href={pathOf(addDays(day, 1))}>
        <Icon name="next" />
      </Link>
    </div>
  );
}

export function DayTotal({
  day,
  today,
  total,
  settings,
}: {
  day: Day;
  today: Day;
  total: Kilocalories;
  settings: Settings;
}): ReactNode {
  const { budget, energyUnit } = settings;
  const left = budget === undefined ? 0 : budgetLeft(budget, total, energyUnit);
  const isOver = left < 0;
  return (
    <section className="card stack" aria-label="Total">
      <h2>{day === today ? 'Today' : formatDay(day, { dateStyle: 'full' })}</h2>
      <p className="day-total">
        <strong>{formatNumber(energyIn(total, energyUnit))}</strong> {energyUnit}{' '}
        <span className="muted">in total</span>
      </p>
      {budget === undefined ? (
        <Link className="small" href="/settings">
          Set a daily snack budget
        </Link>
      ) : (
        <>
          <span className="meter">
            <span
              className={isOver ? 'over' : undefined}
              style={{ width: `${Math.min(100, (100 * total) / budget)}%` }}
            />
          </span>
          <p>
            <strong>
              {formatNumber(Math.abs(left))} {energyUnit} {isOver ? 'over' : 'left'}
            </strong>{' '}
            <span className="muted">
              {!isOver && 'of '}your budget of {formatEnergy(budget, energyUnit)}
            </span>
          </p>
        </>
      )}
    </section>
  );
}
