import { useLocation } from 'wouter';
import type { Barcode } from '../../../domain/barcode';
import { type DiaryEntry, helpingAgain } from '../../../domain/diary/diary-entry';
import { hasCalories, ownWeighedTwin, type Product } from '../../../domain/product';
import type { Clock } from '../../../ports/clock';
import type { Diary } from '../../../ports/services/diary';
import type { ProductSearch } from '../../../ports/services/product-search';
import type { Report } from '../controls/toast';
import { useTranslator } from '../language/language';
import { useSingleFlight } from '../use-single-flight';
import { loggedMessage } from './format';

interface LogAgainPorts {
  readonly diary: Diary;
  readonly savedSearch: ProductSearch;
  readonly clock: Clock;
}

function currentOf(barcode: Barcode, saved: readonly Product[]): Product | undefined {
  const exact = saved.find((one) => one.barcode === barcode && hasCalories(one));
  return exact ?? ownWeighedTwin(saved, barcode)?.product;
}

/** Logs the same amount for today. When the product's figures no longer have that measure, its card opens instead. */
export function useLogAgain({ diary, savedSearch, clock }: LogAgainPorts, report: Report): (entry: DiaryEntry) => void {
  const t = useTranslator();
  const [, navigate] = useLocation();
  const oneAtATime = useSingleFlight();

  async function logAgain(entry: DiaryEntry): Promise<void> {
    const { barcode } = entry;
    const saved = barcode && (await savedSearch.search('', new AbortController().signal));
    const helping = helpingAgain(entry, barcode && saved?.ok ? currentOf(barcode, saved.value) : undefined);
    if (!helping) return navigate(`/product/${barcode}`);
    const today = clock.today();
    report(await diary.log(helping, today), loggedMessage(t, helping.name, today, today), diary.remove);
  }

  return (entry: DiaryEntry) => oneAtATime(() => logAgain(entry));
}
