import type { Barcode } from '../../domain/barcode';
import { DAY_MS, utcTimeOf } from '../../domain/day';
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
    const { exportedOn, outage } = answer;
    const age = exportedOn ? { exportedOn, updatedAt: utcTimeOf(exportedOn) } : { updatedAt: clock.now() };
    const made = { language, rules: MAPPING_RULES, ...age };
    const copy = product && { product, ...made, ...((outage || exportedOn) && { isPartial: true }) };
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
      const isHalf = hasFigures && copy.isPartial && !copy.exportedOn;
      const date = copy?.exportedOn ? { exportedOn: copy.exportedOn } : { savedAt: copy?.updatedAt };
      const saved = copy && { ...lookupOf(copy.product), ...date, ...(isHalf && { isHalf }) };
      if (saved) {
        const age = clock.now() - copy.updatedAt;
        const freshFor = hasFigures ? FRESH_MS : FRESH_WITHOUT_CALORIES_MS;
        const isAsMadeToday = copy.language === language && copy.rules === MAPPING_RULES && !copy.isPartial;
        if (age >= 0 && age < freshFor && isAsMadeToday) return lookupOf(copy.product);
        options.onEarlyAnswer?.(saved);
      }

      /** The product files can be older than the saved copy, or lack its figures. */
      const isOutdone = ({ exportedOn, isGone, kind }: Lookup): boolean =>
        hasFigures &&
        !isHalf &&
        !isGone &&
        !!exportedOn &&
        (kind !== 'found' || utcTimeOf(exportedOn) < copy.updatedAt);
      // Short of a whole, new answer, either record may know of an allergen that the other lacks.
      function withSaved(lookup: Lookup): Lookup {
        const product = productOf(lookup);
        if (!saved || !product) return lookup;
        if (isOutdone(lookup)) return { ...saved, product: withDetailsFrom(product, saved.product) };
        const isJoined = lookup.exportedOn || (lookup.kind === 'found' && (isHalf || lookup.isHalf));
        return isJoined ? { ...lookup, ...lookupOf(withDetailsFrom(saved.product, product)) } : lookup;
      }
      const onEarlyAnswer = (early: Lookup): unknown =>
        saved && early.outage && !productOf(early) ? undefined : options.onEarlyAnswer?.(withSaved(early));
      const asking = { ...options, onEarlyAnswer, ...(hasFigures && { hasFigures: () => true }) };
      const heard = await source.lookUp(barcode, asking);
      const answer = withSaved(heard);
      if (isOutdone(heard)) return { ...answer, outage: heard.outage } as Lookup;
      if (answer.outage && saved && answer.kind !== 'found') return { ...saved, outage: answer.outage };
      // Half an answer is kept too, for its name and allergens.
      if (productOf(answer) || saved) await keep(barcode, answer, language);
      return answer;
    },
  };
}
