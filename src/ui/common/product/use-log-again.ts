import { useLocation } from 'wouter';
import type { DiaryEntry } from '../../../domain/diary/diary-entry';
import type { Clock } from '../../../ports/clock';
import type { Diary } from '../../../ports/services/diary';
import type { ProductSearch } from '../../../ports/services/product-search';
import type { Report } from '../controls/toast';
import { useTranslator } from '../language/language';
import { useSingleFlight } from '../use-single-flight';
import { loggedMessage } from './format';
import { helpingsAgain } from './helpings-again';

interface LogAgainPorts {
  readonly diary: Diary;
  readonly savedSearch: ProductSearch;
  readonly clock: Clock;
}

/** Logs the same amount for today. When the product's figures no longer have that measure, its card opens instead. */
export function useLogAgain({ diary, savedSearch, clock }: LogAgainPorts, report: Report): (entry: DiaryEntry) => void {
  const t = useTranslator();
  const [, navigate] = useLocation();
  const oneAtATime = useSingleFlight();

  async function logAgain(entry: DiaryEntry): Promise<void> {
    const [helping] = await helpingsAgain([entry], savedSearch);
    if (!helping) return navigate(`/product/${entry.barcode}`);
    const today = clock.today();
    report(await diary.log(helping, today), loggedMessage(t, helping.name, today, today), diary.remove);
  }

  return (entry: DiaryEntry) => oneAtATime(() => logAgain(entry));
}
