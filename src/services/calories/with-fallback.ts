import type { Barcode } from '../../domain/barcode';
import { type Lookup, lookupOf, productOf } from '../../domain/lookup';
import { withDetailsFrom } from '../../domain/product';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';

/** Asks the second source only when the first has answered that it has no calories. */
export function withFallback(first: CalorieProvider, second: CalorieProvider): CalorieProvider {
  return {
    async lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      const answer = await first.lookUp(barcode, options);
      if (answer.kind !== 'not-found' && answer.kind !== 'no-calories') return answer;

      const further = await second.lookUp(barcode, options);
      if (further.outage?.reason === 'cancelled') return further;
      const known = productOf(answer);
      if (further.kind === 'found') return known ? lookupOf(withDetailsFrom(known, further.product)) : further;
      let best: Lookup = answer;
      if (further.kind === 'no-calories') {
        best =
          answer.kind === 'no-calories'
            ? { ...answer, product: withDetailsFrom(further.product, answer.product) }
            : further;
      }
      const outage = further.outage ?? answer.outage;
      return outage ? { ...best, outage } : best;
    },
  };
}
