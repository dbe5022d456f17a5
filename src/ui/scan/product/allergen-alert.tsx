import type { ReactNode } from 'react';
import { checkAllergens, listedAllergens } from '../../../domain/allergens/allergens';
import type { Product } from '../../../domain/product';
import { Notice } from '../../common/controls/notice';
import { useTranslator } from '../../common/language/language';
import type { Translator } from '../../common/language/translator';
import { allergenName } from '../../common/product/product-text';
import type { MatcherState } from './use-allergen-matcher';

interface AllergenAlertProps {
  /** Missing when no source knows the code. */
  readonly product: Product | undefined;
  readonly watched: readonly string[];
  readonly matcher: MatcherState;
}

function quietLine(t: Translator, product: Product | undefined, allergens: string, matcher: MatcherState): string {
  if (matcher === 'failed')
    return t('This record could not be searched in full. For {allergens}, read the label.', { allergens });
  const hasData = product?.ingredients || listedAllergens(product?.allergens).length > 0;
  return hasData
    ? t('Not listed in this record: {allergens}. It may be incomplete, so read the label.', { allergens })
    : t('No allergen data. For {allergens}, read the label.', { allergens });
}

/** Speaks of every allergen that the user watches for, and never says that a product is safe. */
export function AllergenAlert({ product, watched, matcher }: AllergenAlertProps): ReactNode {
  const t = useTranslator();
  const named = (tags: readonly string[]): string => t.list(tags.map((tag) => allergenName(t, tag)));
  const words = typeof matcher === 'object' ? matcher : undefined;
  const { contains, mayContain, notListed } = checkAllergens(product ?? {}, watched, words);
  return (
    <>
      {contains.length + mayContain.length > 0 && (
        <Notice kind="problem">
          <strong>{t('Allergen warning.')}</strong>{' '}
          {contains.length > 0 && t('Contains {allergens}.', { allergens: named(contains) })}{' '}
          {mayContain.length > 0 && t('May contain {allergens}.', { allergens: named(mayContain) })}
        </Notice>
      )}
      {notListed.length > 0 && <p className="small muted">{quietLine(t, product, named(notListed), matcher)}</p>}
    </>
  );
}
