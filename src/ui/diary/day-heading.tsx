import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { addDays, type Day, toDay } from '../../domain/day';
import { budgetOn } from '../../domain/diary/budget';
import { type Helping, totalEnergy } from '../../domain/diary/diary-entry';
import { budgetLeft, type EnergyUnit, energyIn, type Kilocalories } from '../../domain/energy';
import type { Settings } from '../../domain/settings';
import { Icon } from '../common/controls/icon';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';
import { Meter } from './meter';
import { NutrientTotals } from './nutrient-totals';

export function DayPicker({ day, today }: { day: Day; today: Day }): ReactNode {
  const t = useTranslator();
  const [, navigate] = useLocation();
  const pathOf = (other: Day): string => (other === today ? '/diary' : `/diary/${other}`);
  return (
    <div className="row">
      {day !== today && <Link href="/diary">{t('Today')}</Link>}
      <div className="day-picker">
        <Link className="button" aria-label={t('Previous day')} href={pathOf(addDays(day, -1))}>
          <Icon name="previous" />
        </Link>
        <input
          type="date"
          aria-label={t('Day shown')}
          // Not a controlled field, which would throw away a year that is half typed.
          ref={(input) => {
            if (input && document.activeElement !== input) input.value = day;
          }}
          onChange={(event) => {
            const chosen = toDay(event.target.value);
            if (chosen) navigate(pathOf(chosen), { replace: true });
          }}
        />
        <Link className="button" aria-label={t('Next day')} href={pathOf(addDays(day, 1))}>
          <Icon name="next" />
        </Link>
      </div>
    </div>
  );
}

function standing(t: Translator, left: number, budget: Kilocalories, unit: EnergyUnit): ReactNode {
  const tags = { b: (text: string): ReactNode => <strong>{text}</strong> };
  const values = { energy: `${t.number(Math.abs(left))} ${unit}`, budget: t.energy(budget, unit) };
  return left < 0
    ? t.rich('<b>{energy} over</b> your budget of {budget}', tags, values)
    : t.rich('<b>{energy} left</b> of your budget of {budget}', tags, values);
}

export function DayTotal({
  day,
  today,
  entries,
  settings,
}: {
  day: Day;
  today: Day;
  entries: readonly Helping[];
  settings: Settings;
}): ReactNode {
  const t = useTranslator();
  const { energyUnit } = settings;
  const total = totalEnergy(entries);
  const budget = budgetOn(day, settings);
  const left = budget === undefined ? 0 : budgetLeft(budget, total, energyUnit);
  return (
    <section className="card stack" aria-label={t('Total')}>
      <h2>{day === today ? t('Today') : t.day(day, { dateStyle: 'full' })}</h2>
      <p className="day-total">
        <strong>{t.number(energyIn(total, energyUnit))}</strong> {energyUnit}{' '}
        <span className="muted">{t('in total')}</span>
      </p>
      {budget === undefined ? (
        <Link className="small" href="/settings">
          {t('Set a daily snack budget')}
        </Link>
      ) : (
        <>
          <Meter share={total / budget} isOver={left < 0} />
          <p className="muted budget-left">{standing(t, left, budget, energyUnit)}</p>
        </>
      )}
      <NutrientTotals {...{ day, entries }} goals={settings.goals} />
    </section>
  );
}
