import * as v from 'valibot';
import { type Barcode, toBarcode, toUpcE } from '../../domain/barcode';
import { type Lookup, lookupOf } from '../../domain/lookup';
import { OPEN_FOOD_FACTS } from '../../domain/product';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Network } from '../../ports/network';
import { apiUrl, type Caller } from './open-food-facts/api';
import { parseProduct } from './open-food-facts/parse-product';
import { bodyOf } from './service-reply';

const NOT_FOOD = 'product_found_with_a_different_product_type';
const MISSES = ['product_not_found', 'invalid_code', NOT_FOOD];

const reply = v.union([
  v.object({ result: v.object({ id: v.literal('product_found') }), product: v.record(v.string(), v.unknown()) }),
  v.object({ result: v.object({ id: v.picklist(MISSES) }) }),
]);

export function openFoodFacts(network: Network, caller: Caller): CalorieProvider {
  async function ask(digits: string, barcode: Barcode, { signal, priority }: LookupOptions): Promise<Lookup> {
    const sent = await network.get(apiUrl(`/api/v3.6/product/${digits}`, caller), signal, priority);
    const body = bodyOf(OPEN_FOOD_FACTS, sent, reply);
    if (!body.ok) return { kind: 'unavailable', outage: body.problem };
    if (!('product' in body.value)) return { kind: body.value.result.id === NOT_FOOD ? 'not-food' : 'not-found' };
    const product = parseProduct(body.value.product, barcode, caller.language);
    const isAlsoAnotherCode = digits !== barcode && toBarcode(digits);
    return lookupOf(isAlsoAnotherCode ? { ...product, filedAs: digits } : product);
  }

  return {
    async lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      const lookup = await ask(barcode, barcode, options);
      // The service does not expand UPC-E, so such a product can be stored under its eight digits.
      const short = toUpcE(barcode);
      return lookup.kind === 'not-found' && short ? ask(short, barcode, options) : lookup;
    },
  };
}
