import type { ReactNode } from 'react';
import type { Day } from '../../domain/day';
import { budgetOn } from '../../domain/diary/budget';
import { type NutrientTotal, nutrientTotal } from '../../domain/diary/day-nutrients';
import type { Helping } from '../../domain/diary/diary-entry';
import { DAY_NUTRIENTS, type Goals } from '../../domain/diary/goals';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';
import { nutrientNames } from '../common/product/product-text';
import { Meter } from './meter';

interface NutrientTotalsProps {
  readonly day: Day;
  readonly entries: readonly Helping[];
  readonly goals: Goals | undefined;
}

function totalText(t: Translator, { grams, lacking }: NutrientTotal): string {
  if (grams === undefined) return t('unknown');
  const amount = `${t.number(grams, 1)} g`;
  return lacking > 0 ? t('at least {amount}', { amount }) : amount;
}

export function NutrientTotals({ day, entries, goals }: NutrientTotalsProps): ReactNode {
  const t = useTranslator();
  const rows = DAY_NUTRIENTS.map((nutrient) => ({
    nutrient,
    total: nutrientTotal(entries, nutrient),
    goal: budgetOn(day, goals?.[nutrient] ?? {}),
  }));
  if (entries.length === 0 && rows.every(({ goal }) => goal === undefined)) return null;
  return (
    <>
      <dl className="nutrient-totals">
        {rows.map(({ nutrient, total, goal }) => (
          <div key={nutrient}>
            <dt className="small muted">{nutrientNames(t)[nutrient]} </dt>
            <dd className="lines">
              <strong>{totalText(t, total)}</strong>{' '}
              {goal !== undefined && (
                <>
                  <span className="small muted">{t('goal {amount}', { amount: `${t.number(goal, 1)} g` })} </span>
                  {/* More protein than its goal is no fault. */}
                  <Meter
                    share={(total.grams ?? 0) / goal}
                    isOver={nutrient !== 'protein' && (total.grams ?? 0) > goal}
                  />
                </>
              )}
            </dd>
          </div>
        ))}
      </dl>
      {rows.some(({ total }) => total.lacking > 0) && (
        <p className="small muted">
          {t('Not every entry gives all four, and what is unknown is not counted as zero.')}
        </p>
      )}
    </>
  );
}
