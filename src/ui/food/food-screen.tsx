import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import type { Day } from '../../domain/day';
import type { Helping } from '../../domain/diary/diary-entry';
import type { PlainFood } from '../../domain/foods/food';
import { plainFood } from '../../domain/foods/plain-foods';
import { withOpened } from '../../domain/foods/recent-foods';
import type { LoadedSettings } from '../../domain/settings';
import type { Clock } from '../../ports/clock';
import type { Diary } from '../../ports/services/diary';
import type { Preferences } from '../../ports/services/preferences';
import { AllergenAlert } from '../common/card/allergen-alert';
import { Calories } from '../common/card/calories';
import { cardAnnouncement } from '../common/card/card-announcement';
import { Notice } from '../common/controls/notice';
import { useToast } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';
import { loggedMessage } from '../common/product/format';
import { allServings, usualServing } from '../common/product/plain-food-servings';
import { allergenName } from '../common/product/product-text';
import { useSingleFlight } from '../common/use-single-flight';

interface FoodScreenProps {
  /** From the address. */
  readonly id: string;
  readonly diary: Diary;
  readonly preferences: Preferences;
  readonly clock: Clock;
  readonly settings: LoadedSettings;
  /** The diary's page that led here. Without it, the food is logged for today. */
  readonly logDay?: Day;
}

function Allergens({ food: { contains, mayContain } }: { food: PlainFood }): ReactNode {
  const t = useTranslator();
  const named = (tags: readonly string[]): string => t.list(tags.map((tag) => allergenName(t, tag)));
  return (
    <dl className="facts">
      <div>
        <dt>{t('Allergens')}</dt>
        <dd>{contains ? named(contains) : t('none listed; if it has a label, read the label')}</dd>
      </div>
      {mayContain && (
        <div>
          <dt>{t('Sometimes')}</dt>
          <dd>{named(mayContain)}</dd>
        </div>
      )}
    </dl>
  );
}

function FoodCard({
  food,
  diary,
  clock,
  settings,
  logDay,
}: Omit<FoodScreenProps, 'id' | 'preferences'> & { food: PlainFood }): ReactNode {
  const t = useTranslator();
  const { toast, report } = useToast(clock);
  const oneAtATime = useSingleFlight();
  const product = usualServing(t, food);
  const summary = cardAnnouncement(t, product, settings);
  // A live region that arrives already filled is not read out.
  const [announcement, setAnnouncement] = useState('');
  useEffect(() => setAnnouncement(summary), [summary]);

  function onLog(helping: Helping, day: Day): void {
    const done = loggedMessage(t, helping.name, day, clock.today());
    oneAtATime(async () => report(await diary.log({ ...helping, food: food.id }, day), done, diary.remove));
  }

  return (
    <>
      <p className="unseen" aria-live="polite" aria-atomic="true">
        {announcement}
      </p>
      <article className="card product stack" aria-label={t('Product')}>
        <header className="product-heading">
          <div>
            <h2>{product.name}</h2>
            <span className="tag">{t('Typical figures')}</span>
          </div>
        </header>
        <AllergenAlert product={product} watched={settings.allergens} matcher={undefined} />
        {settings.damaged && (
          <Notice kind="warning">
            {t.rich('Your settings could not be read, so an allergen warning may be missing. <a>Check them.</a>', {
              a: (text) => <Link href="/settings">{text}</Link>,
            })}
          </Notice>
        )}
        <Calories servings={allServings(t, food)} unit={settings.energyUnit} {...{ product, clock, logDay, onLog }} />
        <Allergens food={food} />
        <footer className="stack">
          <p className="small muted">
            {t(
              'Figures from {source}, number {number}. They are for the part that is eaten, and yours will differ a little.',
              {
                source: product.source,
                number: food.usda,
              },
            )}
          </p>
        </footer>
      </article>
      {toast}
    </>
  );
}

export default function FoodScreen({ id, preferences, ...card }: FoodScreenProps): ReactNode {
  const t = useTranslator();
  const { clock } = card;
  const food = plainFood(id.toLowerCase());
  const knownId = food?.id;

  useEffect(() => {
    // If this cannot be saved, only Compare misses the food.
    if (knownId)
      void preferences.change(({ recentFoods }) => ({ recentFoods: withOpened(recentFoods, knownId, clock.now()) }));
  }, [knownId, preferences, clock]);

  return (
    <div className="stack narrow">
      <h1 className={food && 'unseen'}>{food ? t('Plain food') : t('There is no such food')}</h1>
      {food && <FoodCard key={food.id} food={food} {...card} />}
      <p className="row">
        <Link className="button" href="/search">
          {t('Find a plain food')}
        </Link>
      </p>
    </div>
  );
}
