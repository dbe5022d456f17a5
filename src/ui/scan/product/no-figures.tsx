import type { PropsWithChildren, ReactNode } from 'react';
import { Link } from 'wouter';
import { type Barcode, printedMatterOf } from '../../../domain/barcode';
import { type Lookup, productOf } from '../../../domain/lookup';
import { OPEN_FOOD_FACTS } from '../../../domain/product';
import { OPEN_FOOD_FACTS_SITE } from '../../common/addresses';
import { useTranslator } from '../../common/language/language';
import type { Translator } from '../../common/language/translator';
import { headlineOf } from '../../common/messages';
import { OutsideLink } from '../../common/product/credit';

function explanationOf(t: Translator, lookup: Lookup, barcode: Barcode): string {
  if (lookup.kind === 'unavailable')
    return t('The code {barcode} is kept under recent scans, to be looked up later.', { barcode });
  if (lookup.kind === 'not-food')
    return t('Open Food Facts lists {barcode} as something else, such as a cosmetic or pet food.', { barcode });
  const finding =
    lookup.kind === 'not-found'
      ? t('There is no record of {barcode}.', { barcode })
      : t('The product is on record, but its energy is not.');
  return lookup.outage ? `${finding} ${t('One source is still to be heard from.')}` : finding;
}

/** Both open a form. With `action=process`, following the link would itself create an empty public record. */
function formAtOpenFoodFacts(lookup: Lookup, barcode: Barcode): string {
  const product = productOf(lookup);
  const isOnRecord = [product?.source, product?.detailsSource].includes(OPEN_FOOD_FACTS);
  const form = isOnRecord ? 'type=edit' : 'type=search_or_add&action=display';
  return `${OPEN_FOOD_FACTS_SITE}/cgi/product.pl?${form}&code=${(isOnRecord && product?.filedAs) || barcode}`;
}

/** Every outcome but calories. Each says what happened, and offers a way on. */
export function NoFigures({
  barcode,
  lookup,
  isSlow,
  children,
}: PropsWithChildren<{ barcode: Barcode; lookup: Lookup | undefined; isSlow: boolean }>): ReactNode {
  const t = useTranslator();
  const printedMatter = lookup && printedMatterOf(barcode);
  if (printedMatter) {
    const [headline, reason] = {
      book: [t('That is a book, not a food'), t('Codes that start like {barcode} are kept for books.', { barcode })],
      magazine: [
        t('That is a magazine, not a food'),
        t('Codes that start like {barcode} are kept for magazines.', { barcode }),
      ],
      coupon: [
        t('That is a coupon, not a food'),
        t('Codes that start like {barcode} are kept for coupons.', { barcode }),
      ],
    }[printedMatter];
    return (
      <>
        <h2 className="outcome">{headline}</h2>
        <p className="muted">{reason}</p>
      </>
    );
  }
  const canBeAdded = lookup?.kind === 'not-found' || lookup?.kind === 'no-calories';
  return (
    <>
      <h2 className="outcome">{headlineOf(t, lookup)}</h2>
      <p className="muted">{lookup ? explanationOf(t, lookup, barcode) : barcode}</p>
      {children}
      {(lookup || isSlow) && (
        <p className="row">
          <Link className={canBeAdded ? 'button primary' : 'button'} href={`/own/${barcode}`}>
            {t('Enter it from the label')}
          </Link>
          {canBeAdded && (
            <OutsideLink href={formAtOpenFoodFacts(lookup, barcode)}>{t('Add it to Open Food Facts')}</OutsideLink>
          )}
        </p>
      )}
    </>
  );
}
