import { type Barcode, isShopMade } from '../../domain/barcode';
import { type Lookup, lookupOf, productOf } from '../../domain/lookup';
import { ownWeighedTwin, type Product, withCurrentDetails, withDetailsFrom } from '../../domain/product';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { OwnProducts } from '../../ports/services/own-products';

/** Figures that the user typed in win over every service, and show at once. The allergens are still the service's. */
export function ownFirst(ownProducts: OwnProducts, others: CalorieProvider): CalorieProvider {
  async function sameItemAs(barcode: Barcode, onRecord: Product | undefined): Promise<Lookup | undefined> {
    const all = await ownProducts.all();
    const twin = all.ok && ownWeighedTwin(all.value.items, barcode);
    if (!twin) return undefined;
    return { ...lookupOf(onRecord ? withDetailsFrom(onRecord, twin.product) : twin.product), sameItemAs: twin.savedAs };
  }

  return {
    async lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      const found = await ownProducts.find(barcode);
      const own = found.ok ? found.value.items[0] : undefined;
      if (!own) {
        const known = await others.lookUp(barcode, options);
        const answer =
          (known.kind !== 'found' && isShopMade(barcode) && (await sameItemAs(barcode, productOf(known)))) || known;
        return found.ok && found.value.unreadable > 0 ? { ...answer, ownAreDamaged: true } : answer;
      }

      let best = own;
      function withDetailsOf(answer: Lookup): Lookup {
        const current = productOf(answer);
        // Half an answer, or an old one, must not replace the allergens that were copied from a whole one.
        const mayLack = answer.isHalf || answer.exportedOn;
        if (current) best = mayLack ? withDetailsFrom(current, best) : withCurrentDetails(current, best);
        return lookupOf(best);
      }
      options.onEarlyAnswer?.(lookupOf(own));
      const onEarlyAnswer = (early: Lookup): unknown => options.onEarlyAnswer?.(withDetailsOf(early));
      return withDetailsOf(await others.lookUp(barcode, { ...options, onEarlyAnswer, hasFigures: () => true }));
    },
  };
}
