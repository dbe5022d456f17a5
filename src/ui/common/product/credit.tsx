import type { ReactNode } from 'react';
import type { Barcode } from '../../../domain/barcode';
import { DEMO_SOURCE, type Food, OPEN_FOOD_FACTS, OWN_SOURCE, USDA } from '../../../domain/product';
import { OPEN_FOOD_FACTS_SITE } from '../addresses';
import { useTranslator } from '../language/language';

export function OutsideLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

function Source({ name, barcode }: { name: string; barcode?: Barcode }): ReactNode {
  const t = useTranslator();
  if (name === USDA) return <OutsideLink href="https://fdc.nal.usda.gov/">{name}</OutsideLink>;
  if (name !== OPEN_FOOD_FACTS) return name === DEMO_SOURCE ? t('the demo') : name;
  const href = OPEN_FOOD_FACTS_SITE + (barcode ? `/product/${barcode}` : '');
  return t.rich('<a>Open Food Facts</a> (data ODbL, pictures CC BY-SA)', {
    a: (text) => <OutsideLink href={href}>{text}</OutsideLink>,
  });
}

/** Open Food Facts asks for a credit, with a link, wherever its data is shown. */
export function Credit({ products }: { products: readonly Food[] }): ReactNode {
  const t = useTranslator();
  const barcode = products.length === 1 ? products[0]?.barcode : undefined;
  const sources = new Set(products.map(({ source }) => source));
  const all = new Set([...sources, ...products.flatMap(({ detailsSource }) => detailsSource ?? [])]);
  function sentenceOn(name: string): ReactNode {
    const tags = { source: () => <Source {...{ name, barcode }} /> };
    if (name === OWN_SOURCE) return t('Figures from you.');
    return sources.has(name)
      ? t.rich('Figures from <source></source>.', tags)
      : t.rich('Details from <source></source>.', tags);
  }
  return (
    <p className="small muted">
      {[...all].map((name) => (
        <span key={name}>{sentenceOn(name)} </span>
      ))}
    </p>
  );
}
