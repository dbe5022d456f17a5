import type { ReactNode } from 'react';
import { withBudget } from '../../domain/diary/budget';
import { DAY_NUTRIENTS, type DayNutrient, type Goals } from '../../domain/diary/goals';
import { largestAmount } from '../../domain/portions/portion';
import { plainText } from '../../domain/typed-text';
import type { Clock } from '../../ports/clock';
import type { Preferences } from '../../ports/services/preferences';
import { readNumber } from '../common/controls/field';
import type { Report } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';
import { nutrientNames } from '../common/product/product-text';
import { SavedField } from './saved-field';

interface GoalsSectionProps {
  readonly goals: Goals | undefined;
  readonly preferences: Preferences;
  readonly clock: Clock;
  readonly report: Report;
}

export function GoalsSection({ goals, preferences, clock, report }: GoalsSectionProps): ReactNode {
  const t = useTranslator();

  async function save(nutrient: DayNutrient, typed: string): Promise<string | undefined> {
    const read = plainText(typed) === '' ? undefined : readNumber(t, typed, largestAmount('g'), 'above zero', 'g');
    if (read?.ok === false) return read.problem;
    const saved = await preferences.change(({ goals: current }) => ({
      goals: { ...current, [nutrient]: withBudget(current?.[nutrient] ?? {}, read?.value, clock.today()) },
    }));
    report(saved, t('Saved.'));
  }

  return (
    <section className="card stack">
      <h2>{t('Daily goals')}</h2>
      <div className="fields">
        {DAY_NUTRIENTS.map((nutrient) => (
          <SavedField
            key={nutrient}
            label={t('{nutrient} goal (g)', { nutrient: nutrientNames(t)[nutrient] })}
            inputMode="decimal"
            saved={t.editable(goals?.[nutrient]?.budget)}
            onSave={(typed) => save(nutrient, typed)}
          />
        ))}
      </div>
      <p className="small muted">{t('Each is optional. The diary shows a day’s totals against them.')}</p>
    </section>
  );
}
