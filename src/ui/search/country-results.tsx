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
  const count = found.length;
  return (
    <>
      <p className={count > 0 ? 'small muted' : 'unseen'} aria-live="polite">
        {count > 0 &&
          t(
            '{count, plural, one {{n} product from your downloaded countries} other {{n} products from your downloaded countries, the commonest first}}',
            { count },
          )}
      </p>
      <ProductList products={found} unit={unit} />
    </>
  );
}
