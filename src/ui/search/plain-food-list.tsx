import { type ReactNode, useMemo, useState } from 'react';
import { Link } from 'wouter';
import type { EnergyUnit } from '../../domain/energy';
import type { PlainFood } from '../../domain/foods/food';
import { foodSearch } from '../../domain/foods/food-search';
import { plainFoods } from '../../domain/foods/plain-foods';
import { takeFocus } from '../common/controls/focus';
import { useTranslator } from '../common/language/language';
import { usualServing } from '../common/product/plain-food-servings';
import { RowEnergy } from '../common/product/product-list';

/** Few, so that the products under them are still in sight. */
const FIRST_SHOWN = 5;

export function usePlainFoods(words: string): PlainFood[] {
  const { language } = useTranslator();
  const search = useMemo(() => foodSearch(plainFoods(), language), [language]);
  return useMemo(() => search(words), [search, words]);
}

export function PlainFoodList({ foods, unit }: { foods: readonly PlainFood[]; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const [shownInFull, showInFull] = useState<readonly PlainFood[]>();
  const shown = foods === shownInFull ? foods : foods.slice(0, FIRST_SHOWN);
  const [first] = foods;
  if (!first) return null;
  return (
    <section className="stack">
      <h2>{t('Plain foods')}</h2>
      <ul className="card rows" aria-label={t('Plain foods')}>
        {shown.map((food, place) => {
          const serving = usualServing(t, food);
          return (
            <li key={food.id}>
              <Link
                className="figure-row product-row"
                href={`/food/${food.id}`}
                ref={place === FIRST_SHOWN ? takeFocus : undefined}
              >
                <strong className="lines">{serving.name}</strong> <RowEnergy product={serving} unit={unit} />
              </Link>
            </li>
          );
        })}
      </ul>
      <p className="row spread">
        <span className="small muted">
          {t('Typical figures from {source}.', { source: usualServing(t, first).source })}
        </span>
        {shown.length < foods.length && (
          <button type="button" onClick={() => showInFull(foods)}>
            {t('Show more')}
          </button>
        )}
      </p>
    </section>
  );
}
