import type { Barcode } from '../../domain/barcode';
import { DAY_MS } from '../../domain/day';
import { type Lookup, lookupOf, productOf } from '../../domain/lookup';
import { hasCalories, withDetailsFrom } from '../../domain/product';
import { fromRecord, KEYS, toRecord } from '../../domain/records';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Clock } from '../../ports/clock';
import { type Change, exactly, type Storage } from '../../ports/storage';
import { cachedProductSchema, cacheOrderSchema, MAPPING_RULES } from '../record-shapes';

export const MOST_CACHED = 500;

const FRESH_MS = 7 * DAY_MS;
/** Someone may be adding the missing figures right now. */
const FRESH_WITHOUT_CALORIES_MS = DAY_MS / 24;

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
      const hasFigures = copy !== undefined && hasCalories(copy.product);
      const isHalf = hasFigures && copy.isPartial;
      const saved = copy && { ...lookupOf(copy.product), savedAt: copy.updatedAt, ...(isHalf && { isHalf }) };
      if (saved) {
        const age = clock.now() - copy.updatedAt;
        const freshFor = hasFigures ? FRESH_MS : FRESH_WITHOUT_CALORIES_MS;
        const isAsMadeToday = copy.language === language && copy.rules === MAPPING_RULES && !copy.isPartial;
        if (age >= 0 && age < freshFor && isAsMadeToday) return lookupOf(copy.product);
        options.onEarlyAnswer?.(saved);
      }

      // Half an answer and the other source's record may each know of an allergen that the other lacks.
      const withSaved = (lookup: Lookup): Lookup =>
        copy && (isHalf || lookup.isHalf) && lookup.kind === 'found'
          ? { ...lookup, product: withDetailsFrom(copy.product, lookup.product) }
          : lookup;
      const onEarlyAnswer = (early: Lookup): unknown => options.onEarlyAnswer?.(withSaved(early));
      const asking = { ...options, onEarlyAnswer, ...(hasFigures && { hasFigures }) };
      const answer = withSaved(await source.lookUp(barcode, asking));
      if (answer.outage && saved && answer.kind !== 'found') return { ...saved, outage: answer.outage };
      // Half an answer is kept too, for its name and allergens.
      if (productOf(answer) || saved) await keep(barcode, answer, language);
      return answer;
    },
  };
}
