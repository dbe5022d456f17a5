import { type ReactNode, useEffect, useState } from 'react';
import type { EnergyUnit } from '../../domain/energy';
import type { Product } from '../../domain/product';
import type { ProductFiles } from '../../ports/product-files';
import { useTranslator } from '../common/language/language';
import { ProductList } from '../common/product/product-list';

/** What was found stays until the next answer replaces it. The empty field's search gets the index ready. */
export function useCountrySearch(products: ProductFiles, words: string): readonly Product[] {
  const [found, setFound] = useState<readonly Product[]>([]);
  useEffect(() => {
    let request = new AbortController();
    async function search(): Promise<void> {
      request.abort();
      request = new AbortController();
      const { signal } = request;
      const next = await products.search(words, signal);
      if (!signal.aborted) setFound(next);
    }
    void search();
    const unsubscribe = products.onChange(search);
    return () => {
      unsubscribe();
      request.abort();
    };
  }, [products, words]);
  return found;
}

export function CountryResults({ found, unit }: { found: readonly Product[]; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  if (found.length === 0) return null;
  return (
    <>
      <p className="small muted">{t('From your downloaded countries, the commonest first')}</p>
      <ProductList products={found} unit={unit} />
    </>
  );
}
