import { type ReactNode, useCallback, useState } from 'react';
import { Link } from 'wouter';
import type { Barcode } from '../../domain/barcode';
import type { EnergyUnit } from '../../domain/energy';
import { hasCalories, type Product } from '../../domain/product';
import type { ProductSearch } from '../../ports/services/product-search';
import type { ScanHistory } from '../../ports/services/scan-history';
import { useTranslator } from '../common/language/language';
import { Credit } from '../common/product/credit';
import { nameOf } from '../common/product/format';
import { useLoaded } from '../common/use-loaded';
import { ComparisonTable } from './comparison-table';
import './compare.css';

const MOST_COMPARED = 4;

interface CompareScreenProps {
  readonly history: ScanHistory;
  readonly savedSearch: ProductSearch;
  readonly unit: EnergyUnit;
}

/** Newest first. They come from this device, so comparing works offline and sends no request. */
async function scannedProducts(history: ScanHistory, savedSearch: ProductSearch): Promise<Product[]> {
  const [scans, saved] = await Promise.all([history.recent(), savedSearch.search('', new AbortController().signal)]);
  if (!scans.ok || !saved.ok) return [];
  return scans.value
    .flatMap((scan) => saved.value.filter(({ barcode }) => barcode === scan.barcode))
    .filter(hasCalories);
}

export default function CompareScreen({ history, savedSearch, unit }: CompareScreenProps): ReactNode {
  const t = useTranslator();
  const scanned = useLoaded(
    useCallback(() => scannedProducts(history, savedSearch), [history, savedSearch]),
    history.onChange,
  );
  const [picked, setPicked] = useState<readonly Barcode[]>();
  const products = scanned?.filter(({ barcode }) => picked?.includes(barcode) ?? true).slice(0, MOST_COMPARED) ?? [];
  const compared = products.map(({ barcode }) => barcode);

  return (
    <div className="stack loose">
      <h1>{t('Compare')}</h1>
      {scanned && scanned.length < 2 && (
        <div className="card stack">
          <p>
            {t('Scan two to four snacks, and they appear here side by side. After the cache is cleared, reopen them.')}
          </p>
          <p>
            <Link className="button primary" href="/">
              {scanned.length === 0 ? t('Scan a snack') : t('Scan one more')}
            </Link>
          </p>
        </div>
      )}
      {scanned && scanned.length >= 2 && (
        <>
          <fieldset className="choices">
            <legend>{t('Choose two to four of your recent scans')}</legend>
            {scanned.map((product) => {
              const { barcode } = product;
              const isPicked = compared.includes(barcode);
              return (
                <label key={barcode}>
                  <input
                    type="checkbox"
                    checked={isPicked}
                    disabled={!isPicked && compared.length === MOST_COMPARED}
                    onChange={() =>
                      setPicked(isPicked ? compared.filter((other) => other !== barcode) : [...compared, barcode])
                    }
                  />
                  {nameOf(t, product)}
                </label>
              );
            })}
          </fieldset>
          {products.length > 0 && <ComparisonTable products={products} unit={unit} />}
          <Credit products={products} />
        </>
      )}
    </div>
  );
}
