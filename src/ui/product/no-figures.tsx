import type { PropsWithChildren, ReactNode } from 'react';
import { Link } from 'wouter';
import type { Barcode } from '../../domain/barcode';
import type { Lookup } from '../../domain/lookup';
import { OPEN_FOOD_FACTS_SITE } from '../common/addresses';
import { OutsideLink } from '../common/credit';

export function headlineOf(lookup: Lookup | undefined): string {
  if (!lookup) return 'Looking it up…';
  if (lookup.kind === 'unavailable') return `Could not reach ${lookup.outage.service}`;
  if (lookup.kind === 'not-found') return 'Product not found';
  return lookup.kind === 'not-food' ? 'Not a food' : 'Calories unknown';
}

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

/** Every outcome but calories. Each says what happened, and offers a way on. */
export function NoFigures({
  barcode,
  lookup,
  children,
}: PropsWithChildren<{ barcode: Barcode; lookup: Lookup | undefined }>): ReactNode {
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
            <OutsideLink
              href={`${OPEN_FOOD_FACTS_SITE}/cgi/product.pl?type=search_or_add&action=process&code=${barcode}`}
            >
              Add it to Open Food Facts
            </OutsideLink>
          )}
        </p>
      )}
    </>
  );
}
