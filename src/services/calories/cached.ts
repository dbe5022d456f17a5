import type { Barcode } from '../../domain/barcode';
import { type Lookup, lookupOf, productOf } from '../../domain/lookup';
import { hasCalories } from '../../domain/product';
import { fromRecord, KEYS, toRecord } from '../../domain/records';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Clock } from '../../ports/clock';
import { type Change, exactly, type Storage } from '../../ports/storage';
import { cachedProductSchema, cacheOrderSchema, MAPPING_RULES } from '../record-shapes';

export const MOST_CACHED = 500;

const HOUR_MS = 3_600_000;
const FRESH_MS = 7 * 24 * HOUR_MS;
/** Someone may be adding the missing figures right now. */
const FRESH_WITHOUT_CALORIES_MS = HOUR_MS;

/** Keeps products, never misses or failures. When storage fails, lookups go on without it. */
export function cached(
  source: CalorieProvider,
  storage: Storage,
  clock: Clock,
  caller: { readonly language: string },
): CalorieProvider {
  const keyOf = (barcode: Barcode): string => KEYS.cachedProduct + barcode;

  /** The order of arrival is a record of its own, so that making room does not read every product. */
  async function keep(barcode: Barcode, answer: Lookup, language: string): Promise<void> {
    const product = productOf(answer);
    const made = { language, rules: MAPPING_RULES, updatedAt: clock.now() };
    const copy = product && { product, ...made, ...(answer.outage && { isPartial: true }) };
    await storage.update([KEYS.cacheOrder], (records) => {
      const others = (fromRecord(cacheOrderSchema, records.get(KEYS.cacheOrder)) ?? []).filter(
        (one) => one !== barcode,
      );
      const order = product ? [barcode, ...others] : others;
      return [
        [keyOf(barcode), copy && toRecord(copy)],
        [KEYS.cacheOrder, toRecord(order.slice(0, MOST_CACHED))],
        ...order.slice(MOST_CACHED).map((oldest): Change => [keyOf(oldest), undefined]),
      ];
    });
  }

  return {
    async lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      const records = await storage.read(exactly(keyOf(barcode)));
      const { language } = caller;
      const copy = records.ok ? fromRecord(cachedProductSchema, records.value.get(keyOf(barcode))) : undefined;
      const saved = copy && { ...lookupOf(copy.product), savedAt: copy.updatedAt };
      if (saved) {
        const age = clock.now() - copy.updatedAt;
        const freshFor = hasCalories(copy.product) ? FRESH_MS : FRESH_WITHOUT_CALORIES_MS;
        const isAsMadeToday = copy.language === language && copy.rules === MAPPING_RULES && !copy.isPartial;
        if (age >= 0 && age < freshFor && isAsMadeToday) return lookupOf(copy.product);
        options.onEarlyAnswer?.(saved);
      }

      const answer = await source.lookUp(barcode, options);
      if (answer.outage && saved && answer.kind !== 'found') return { ...saved, outage: answer.outage };
      // Half an answer is kept too, for its name and allergens.
      if (productOf(answer) || saved) await keep(barcode, answer, language);
      return answer;
    },
  };
}
