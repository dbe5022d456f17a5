import type { Barcode } from '../domain/barcode';
import { type Lookup, lookupOf } from '../domain/lookup';
import type { Product } from '../domain/product';
import { success } from '../domain/result';
import { matchesWords } from '../domain/typed-text';
import type { CalorieProvider } from '../ports/calorie-provider';
import type { ProductSearch } from '../ports/services/product-search';
import { DEMO_PRODUCTS, DEMO_SNACKS } from './demo-snacks';

export function fakeCalories(table: readonly Product[] = DEMO_PRODUCTS): CalorieProvider {
  return {
    async lookUp(barcode: Barcode): Promise<Lookup> {
      const product = table.find((row) => row.barcode === barcode);
      return product ? lookupOf(product) : { kind: 'not-found' };
    },
  };
}

export function fakeSearch(): ProductSearch {
  return {
    search: async (words: string) =>
      success(DEMO_SNACKS.filter(({ name, brand }) => matchesWords(`${name} ${brand}`, words))),
  };
}
