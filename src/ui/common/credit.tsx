import type { ReactNode } from 'react';
import type { Barcode } from '../../domain/barcode';
import { OPEN_FOOD_FACTS, OWN_SOURCE, type Product, USDA } from '../../domain/product';
import { OPEN_FOOD_FACTS_SITE } from './addresses';

export function OutsideLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

function Source({ name, barcode }: { name: string; barcode?: Barcode }): ReactNode {
  if (name === OPEN_FOOD_FACTS) {
    return (
      <>
        <OutsideLink href={OPEN_FOOD_FACTS_SITE + (barcode ? `/product/${barcode}` : '')}>{name}</OutsideLink> (data
        ODbL, pictures CC BY-SA)
      </>
    );
  }
  if (name === USDA) return <OutsideLink href="https://fdc.nal.usda.gov/">{name}</OutsideLink>;
  return name === OWN_SOURCE ? 'you' : name;
}

/** Open Food Facts asks for a credit, with a link, wherever its data is shown. */
export function Credit({ products }: { products: readonly Product[] }): ReactNode {
  const barcode = products.length === 1 ? products[0]?.barcode : undefined;
  const sources = new Set(products.map(({ source }) => source));
  const others = new Set(
    products.flatMap(({ detailsSource }) => (detailsSource && !sources.has(detailsSource) ? [detailsSource] : [])),
  );
  const listed = (lead: string, names: Set<string>): ReactNode =>
    [...names].map((name, place) => (
      <span key={name}>
        {place === 0 ? lead : ' and '}
        <Source name={name} barcode={barcode} />
        {place === names.size - 1 && '. '}
      </span>
    ));
  return (
    <p className="small muted">
      {listed('Figures from ', sources)}
      {listed('Details from ', others)}
    </p>
  );
}
