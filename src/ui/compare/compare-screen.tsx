import { type ReactNode, useCallback, useState } from 'react';
import { Link } from 'wouter';
import type { EnergyUnit } from '../../domain/energy';
import { plainFood } from '../../domain/foods/plain-foods';
import type { RecentFood } from '../../domain/foods/recent-foods';
import { hasCalories } from '../../domain/product';
import type { ProductSearch } from '../../ports/services/product-search';
import type { ScanHistory } from '../../ports/services/scan-history';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';
import { Credit } from '../common/product/credit';
import { nameOf } from '../common/product/format';
import { usualServing } from '../common/product/plain-food-servings';
import { useLoaded } from '../common/use-loaded';
import { type Compared, ComparisonTable } from './comparison-table';
import './compare.css';

const MOST_COMPARED = 4;

interface CompareScreenProps {
  readonly history: ScanHistory;
  readonly savedSearch: ProductSearch;
  readonly recentFoods?: readonly RecentFood[];
  readonly unit: EnergyUnit;
}

type Recent = Compared & { readonly seenAt: number };

/** They come from this device, so comparing works offline and sends no request. */
async function scannedProducts(history: ScanHistory, savedSearch: ProductSearch): Promise<Recent[]> {
  const [scans, saved] = await Promise.all([history.recent(), savedSearch.search('', new AbortController().signal)]);
  if (!scans.ok || !saved.ok) return [];
  return scans.value.flatMap(({ barcode, scannedAt }) =>
    saved.value
      .filter((product) => product.barcode === barcode && hasCalories(product))
      .map((product) => ({ ...product, path: `/product/${barcode}`, seenAt: scannedAt })),
  );
}

function openedFoods(t: Translator, recentFoods: readonly RecentFood[]): Recent[] {
  return recentFoods.flatMap(({ id, openedAt }) => {
    const food = plainFood(id);
    return food ? { ...usualServing(t, food), path: `/food/${id}`, seenAt: openedAt } : [];
  });
}

export default function CompareScreen({ history, savedSearch, recentFoods = [], unit }: CompareScreenProps): ReactNode {
  const t = useTranslator();
  const scanned = useLoaded(
    useCallback(() => scannedProducts(history, savedSearch), [history, savedSearch]),
    history.onChange,
  );
  const recent = scanned?.concat(openedFoods(t, recentFoods)).sort((one, other) => other.seenAt - one.seenAt);
  const [picked, setPicked] = useState<readonly string[]>();
  const products = recent?.filter(({ path }) => picked?.includes(path) ?? true).slice(0, MOST_COMPARED) ?? [];
  const compared = products.map(({ path }) => path);

  return (
    <div className="stack loose">
      <h1>{t('Compare')}</h1>
      {recent && recent.length < 2 && (
        <div className="card stack">
          <p>
            {t('Scan two to four snacks, and they appear here side by side. After the cache is cleared, reopen them.')}
          </p>
          <p className="row">
            <Link className="button primary" href="/">
              {recent.length === 0 ? t('Scan a snack') : t('Scan one more')}
            </Link>
            <Link className="button" href="/search">
              {t('Find a plain food')}
            </Link>
          </p>
        </div>
      )}
      {recent && recent.length >= 2 && (
        <>
          <fieldset className="choices">
            <legend>{t('Choose two to four of your recent scans and plain foods')}</legend>
            {recent.map((product) => {
              const { path } = product;
              const isPicked = compared.includes(path);
              return (
                <label key={path}>
                  <input
                    type="checkbox"
                    checked={isPicked}
                    disabled={!isPicked && compared.length === MOST_COMPARED}
                    onChange={() =>
                      setPicked(isPicked ? compared.filter((other) => other !== path) : [...compared, path])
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
