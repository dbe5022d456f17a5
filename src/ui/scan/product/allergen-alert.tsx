import type { ReactNode } from 'react';
import { allergenName, checkAllergens, listedAllergens } from '../../../domain/allergens';
import type { Product } from '../../../domain/product';
import { formatList } from '../../common/format';
import { Notice } from '../../common/notice';
import type { MatcherState } from './use-allergen-matcher';

interface AllergenAlertProps {
  /** Missing when no source knows the code. */
  readonly product: Product | undefined;
  readonly watched: readonly string[];
  readonly matcher: MatcherState;
}

function named(tags: readonly string[]): string {
  return formatList(tags.map(allergenName));
}

function quietLine(product: Product | undefined, notListed: string, matcher: MatcherState): string {
  if (matcher === 'failed') return `This record could not be searched in full. For ${notListed}, read the label.`;
  const hasData = product?.ingredients || listedAllergens(product?.allergens).length > 0;
  return hasData
    ? `Not listed in this record: ${notListed}. It may be incomplete, so read the label.`
    : `No allergen data. For ${notListed}, read the label.`;
}

/** Speaks of every allergen that the user watches for, and never says that a product is safe. */
export function AllergenAlert({ product, watched, matcher }: AllergenAlertProps): ReactNode {
  const words = typeof matcher === 'object' ? matcher : undefined;
  const { contains, mayContain, notListed } = checkAllergens(product ?? {}, watched, words);
  return (
    <>
      {contains.length + mayContain.length > 0 && (
        <Notice kind="problem">
          <strong>Allergen warning.</strong> {contains.length > 0 && `Contains ${named(contains)}. `}
          {mayContain.length > 0 && `May contain ${named(mayContain)}.`}
        </Notice>
      )}
      {notListed.length > 0 && <p className="small muted">{quietLine(product, named(notListed), matcher)}</p>}
    </>
  );
}
