import type { Barcode } from '../../domain/barcode';
import { type Lookup, lookupOf } from '../../domain/lookup';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { OwnProducts } from '../../ports/own-products';

/** Figures that the user typed in from the label win over every service. */
export function ownFirst(ownProducts: OwnProducts, others: CalorieProvider): CalorieProvider {
  return {
    async lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      const own = await ownProducts.find(barcode);
      const product = own.ok ? own.value.items[0] : undefined;
      if (product) return lookupOf(product);
      const answer = await others.lookUp(barcode, options);
      return own.ok && own.value.unreadable > 0 ? { ...answer, ownAreDamaged: true } : answer;
    },
  };
}
