import type { PropsWithChildren, ReactNode } from 'react';
import { Link } from 'wouter';
import { type Barcode, printedMatterOf } from '../../../domain/barcode';
import { type Lookup, productOf } from '../../../domain/lookup';
import { OPEN_FOOD_FACTS } from '../../../domain/product';
import { OPEN_FOOD_FACTS_SITE } from '../../common/addresses';
import { OutsideLink } from '../../common/credit';
import { headlineOf } from '../../common/messages';

function explanationOf(lookup: Lookup, barcode: Barcode): string {
  if (lookup.kind === 'unavailable') return `The code ${barcode} is kept under recent scans, to be looked up later.`;
  if (lookup.kind === 'not-food')
    return `Open Food Facts lists ${barcode} as something else, such as a cosmetic or pet food.`;
  const finding =
    lookup.kind === 'not-found'
      ? `There is no record of ${barcode}.`
      : 'The product is on record, but its energy is not.';
  return lookup.outage ? `${finding} One source is still to be heard from.` : finding;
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
  children,
}: PropsWithChildren<{ barcode: Barcode; lookup: Lookup | undefined }>): ReactNode {
  const printedMatter = lookup && printedMatterOf(barcode);
  if (printedMatter) {
    return (
      <>
        <h2 className="outcome" aria-live="polite">
          That is a {printedMatter}, not a food
        </h2>
        <p className="muted">
          Codes that start like {barcode} are kept for {printedMatter}s.
        </p>
      </>
    );
  }
  const canBeAdded = lookup?.kind === 'not-found' || lookup?.kind === 'no-calories';
  return (
    <>
      <h2 className="outcome" aria-live="polite">
        {headlineOf(lookup)}
      </h2>
      <p className="muted">{lookup ? explanationOf(lookup, barcode) : barcode}</p>
      {children}
      {lookup && (
        <p className="row">
          <Link className={canBeAdded ? 'button primary' : 'button'} href={`/own/${barcode}`}>
            Enter it from the label
          </Link>
          {canBeAdded && (
            <OutsideLink href={formAtOpenFoodFacts(lookup, barcode)}>Add it to Open Food Facts</OutsideLink>
          )}
        </p>
      )}
    </>
  );
}
