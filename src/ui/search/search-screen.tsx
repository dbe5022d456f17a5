import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import type { EnergyUnit } from '../../domain/energy';
import type { Clock } from '../../ports/clock';
import type { ProductFiles } from '../../ports/product-files';
import type { Diary } from '../../ports/services/diary';
import type { OwnProducts } from '../../ports/services/own-products';
import type { ProductSearch } from '../../ports/services/product-search';
import type { ScanHistory } from '../../ports/services/scan-history';
import { Field } from '../common/controls/field';
import { Notice } from '../common/controls/notice';
import { useToast } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';
import { outageMessage, unreadableMessage } from '../common/messages';
import { ProductList } from '../common/product/product-list';
import { RecentScans } from '../common/product/recent-scans';
import { useLogAgain } from '../common/product/use-log-again';
import { useLoaded } from '../common/use-loaded';
import { CountryResults, useCountrySearch } from './country-results';
import { LoggedBefore, useLoggedBefore } from './logged-before';
import { PlainFoodList, usePlainFoods } from './plain-food-list';
import './search.css';

const MOST_LISTED = 50;
const LONGEST_QUERY = 200;

interface SearchScreenProps {
  readonly savedSearch: ProductSearch;
  readonly onlineSearch: ProductSearch;
  readonly products: ProductFiles;
  readonly history: ScanHistory;
  readonly ownProducts: OwnProducts;
  readonly diary: Diary;
  readonly clock: Clock;
  readonly unit: EnergyUnit;
}

type Found = Awaited<ReturnType<ProductSearch['search']>>;

/** `found` stays until the next answer replaces it. A new search cancels the one before. */
function useSearch(source: ProductSearch): {
  found?: Found;
  isWaiting: boolean;
  search: (words?: string) => Promise<void>;
} {
  const [state, setState] = useState<{ found?: Found; isWaiting: boolean }>({ isWaiting: false });
  const request = useRef<AbortController>(undefined);
  useEffect(() => () => request.current?.abort(), []);

  const search = useCallback(
    async (words?: string): Promise<void> => {
      request.current?.abort();
      if (!words) return setState({ isWaiting: false });
      request.current = new AbortController();
      const { signal } = request.current;
      setState((last) => ({ ...last, isWaiting: true }));
      const found = await source.search(words, signal);
      if (!signal.aborted) setState({ found, isWaiting: false });
    },
    [source],
  );
  return { ...state, search };
}

function OwnProductList({ ownProducts, unit }: Pick<SearchScreenProps, 'ownProducts' | 'unit'>): ReactNode {
  const t = useTranslator();
  const own = useLoaded(
    useCallback(() => ownProducts.all(), [ownProducts]),
    ownProducts.onChange,
  );
  if (!own?.ok || own.value.items.length + own.value.unreadable === 0) return null;
  const { items, unreadable } = own.value;
  return (
    <section className="stack">
      <h2>{t('Your own products')}</h2>
      {unreadable > 0 && <Notice kind="warning">{unreadableMessage(t, unreadable)}</Notice>}
      <ProductList products={items.slice(0, MOST_LISTED)} unit={unit} />
      {items.length > MOST_LISTED && <p className="muted">{t('Search to find the others.')}</p>}
    </section>
  );
}

export default function SearchScreen({
  savedSearch,
  onlineSearch,
  products,
  history,
  ownProducts,
  diary,
  clock,
  unit,
}: SearchScreenProps): ReactNode {
  const t = useTranslator();
  const [words, setWords] = useState('');
  const saved = useSearch(savedSearch);
  const online = useSearch(onlineSearch);
  const { toast, report } = useToast(clock);
  const logAgain = useLogAgain({ diary, savedSearch, clock }, report);
  // So that the first keystroke need not wait for them to be read.
  useEffect(() => void savedSearch.search('', new AbortController().signal), [savedSearch]);
  const listed = new Set(saved.found?.ok ? saved.found.value.map(({ barcode }) => barcode) : []);
  const loggedBefore = useLoggedBefore(diary, words).filter(({ barcode }) => !barcode || !listed.has(barcode));
  const inCountries = useCountrySearch(products, words).filter(({ barcode }) => !listed.has(barcode));
  const foods = usePlainFoods(words);
  const savedCount = listed.size + loggedBefore.length + inCountries.length;

  function onType(typed: string): void {
    setWords(typed.trim());
    void saved.search(typed.trim());
    void online.search();
  }

  const results = (found: Found | undefined, none: string | false): ReactNode =>
    found?.ok &&
    (found.value.length > 0 ? (
      <ProductList products={found.value.slice(0, MOST_LISTED)} unit={unit} />
    ) : (
      none && <p className="muted">{none}</p>
    ));

  return (
    <div className="stack loose narrow">
      <h1>{t('Search')}</h1>
      <form
        className="search-form"
        onSubmit={(event) => {
          event.preventDefault();
          if (!online.isWaiting) void online.search(words);
        }}
      >
        <Field
          label={t('Product name')}
          type="search"
          maxLength={LONGEST_QUERY}
          onChange={(event) => onType(event.target.value)}
        />
        <button type="submit" className="primary">
          {t('Search online')}
        </button>
      </form>
      <p className="unseen" role="status">
        {words !== '' &&
          t('{count, plural, one {{n} match} other {{n} matches}}', { count: foods.length + savedCount })}
      </p>
      {words === '' ? (
        <>
          <p className="muted">
            {t('Plain foods, such as a banana, and all that you have scanned, entered or logged show as you type.')}
          </p>
          <RecentScans history={history} />
          <OwnProductList ownProducts={ownProducts} unit={unit} />
        </>
      ) : (
        <>
          <PlainFoodList foods={foods} unit={unit} />
          {(savedCount > 0 || foods.length === 0) && (
            <section className="stack">
              <h2>{t('On this device')}</h2>
              {results(saved.found, savedCount === 0 && t('Nothing here has that name.'))}
              <LoggedBefore entries={loggedBefore} unit={unit} onLogAgain={logAgain} />
              <CountryResults found={inCountries} unit={unit} />
            </section>
          )}
          <section className="stack" aria-live="polite">
            <h2>{t('At Open Food Facts')}</h2>
            {!online.found && !online.isWaiting && <p className="muted">{t('Press Enter to search there too.')}</p>}
            {online.isWaiting && <p className="muted">{t('Searching…')}</p>}
            {results(online.found, t('Nothing there has that name. Try fewer words, or scan the pack.'))}
            {online.found?.ok === false && !online.isWaiting && (
              <Notice kind="note">
                <p>
                  {outageMessage(t, online.found.problem)}{' '}
                  {t('Its search is often down for a while, even when scanning works.')}
                </p>
                <button type="button" onClick={() => online.search(words)}>
                  {t('Retry')}
                </button>
              </Notice>
            )}
          </section>
        </>
      )}
      {toast}
    </div>
  );
}
