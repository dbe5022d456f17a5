import type { Outage } from '../../domain/lookup';
import type { Product } from '../../domain/product';
import { fromRecords, KEYS } from '../../domain/records';
import { type Result, success } from '../../domain/result';
import { matchesWords } from '../../domain/typed-text';
import type { OwnProducts } from '../../ports/services/own-products';
import type { ProductSearch } from '../../ports/services/product-search';
import type { Storage } from '../../ports/storage';
import { cachedProductSchema } from '../record-shapes';

/** Searches the user's own products, then the cached ones. */
export function savedSearch(ownProducts: OwnProducts, storage: Storage): ProductSearch {
  return {
    async search(words: string): Promise<Result<readonly Product[], Outage>> {
      const [ownRecords, cache] = await Promise.all([ownProducts.all(), storage.read(KEYS.cachedProduct)]);
      const own = ownRecords.ok ? ownRecords.value.items : [];
      const overruled = new Set(own.map((product) => product.barcode));
      const copies = cache.ok ? fromRecords(cachedProductSchema, cache.value).items.map((copy) => copy.product) : [];
      const products = [...own, ...copies.filter((product) => !overruled.has(product.barcode))];
      return success(
        products.filter(({ name = '', brand = '', barcode }) => matchesWords(`${name} ${brand} ${barcode}`, words)),
      );
    },
  };
}
