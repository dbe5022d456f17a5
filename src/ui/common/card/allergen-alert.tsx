import type { ReactNode } from 'react';
import { type AllergenCheck, checkAllergens, listedAllergens, wordsOfTag } from '../../../domain/allergens/allergens';
import type { Food } from '../../../domain/product';
import { Notice } from '../controls/notice';
import { useTranslator } from '../language/language';
import type { Translator } from '../language/translator';
import { allergenName } from '../product/product-text';
import type { MatcherState } from './use-allergen-matcher';

interface AllergenAlertProps {
  /** Missing when no source knows the code. */
  readonly product: Food | undefined;
  readonly watched: readonly string[];
  readonly matcher: MatcherState;
}

function quietLine(t: Translator, product: Food | undefined, allergens: string, matcher: MatcherState): string {
  if (matcher === 'failed')
    return t('This record could not be searched in full. For {allergens}, read the label.', { allergens });
  const hasData = product?.ingredients || listedAllergens(product?.allergens).length > 0;
  return hasData
    ? t('Not listed in this record: {allergens}. It may be incomplete, so read the label.', { allergens })
    : t('No allergen data. For {allergens}, read the label.', { allergens });
}

function namesOf(t: Translator, tags: readonly string[]): string {
  return t.list(tags.map((tag) => allergenName(t, tag)));
}

/** A sentence for each degree of certainty. */
export function alarmsIn(t: Translator, { contains, probably, mayContain }: AllergenCheck): string[] {
  return [
    contains.length > 0 && t('Contains {allergens}.', { allergens: namesOf(t, contains) }),
    ...probably.map(({ allergen, category }) =>
      t('Probably contains {allergen}: it is filed under “{category}”.', {
        allergen: allergenName(t, allergen),
        category: wordsOfTag(category),
      }),
    ),
    mayContain.length > 0 && t('May contain {allergens}.', { allergens: namesOf(t, mayContain) }),
  ].filter((sentence) => sentence !== false);
}

/** Speaks of every allergen that the user watches for, and never says that a product is safe. */
export function AllergenAlert({ product, watched, matcher }: AllergenAlertProps): ReactNode {
  const t = useTranslator();
  const check = checkAllergens(product ?? {}, watched, typeof matcher === 'object' ? matcher : undefined);
  const alarms = alarmsIn(t, check);
  return (
    <>
      {alarms.length > 0 && (
        <Notice kind="problem">
          <strong>{t('Allergen warning.')}</strong> {alarms.join(' ')}
        </Notice>
      )}
      {check.notListed.length > 0 && (
        <p className="small muted">{quietLine(t, product, namesOf(t, check.notListed), matcher)}</p>
      )}
    </>
  );
}
