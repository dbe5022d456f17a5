import type { Outage } from '../../domain/lookup';
import type { Product } from '../../domain/product';
import { fromRecords, KEYS } from '../../domain/records';
import { type Result, success } from '../../domain/result';
import { searchable, wordsMatcher } from '../../domain/typed-text';
import type { OwnProducts } from '../../ports/services/own-products';
import type { ProductSearch } from '../../ports/services/product-search';
import type { Storage } from '../../ports/storage';
import { cachedProductSchema } from '../record-shapes';

interface Saved {
  readonly product: Product;
  readonly text: string;
}

/** Searches the user's own products, then the cached ones. They are read again only once they have changed. */
export function savedSearch(ownProducts: OwnProducts, storage: Storage): ProductSearch {
  let saved: Promise<Saved[]> | undefined;
  const forget = (): undefined => (saved = undefined);
  ownProducts.onChange(forget);
  storage.onChange(KEYS.cachedProduct, forget);

  async function read(): Promise<Saved[]> {
    const [ownRecords, cache] = await Promise.all([ownProducts.all(), storage.read(KEYS.cachedProduct)]);
    if (!ownRecords.ok || !cache.ok) forget();
    const own = ownRecords.ok ? ownRecords.value.items : [];
    const overruled = new Set(own.map((product) => product.barcode));
    const copies = cache.ok ? fromRecords(cachedProductSchema, cache.value).items.map((copy) => copy.product) : [];
    return [...own, ...copies.filter((product) => !overruled.has(product.barcode))].map((product) => {
      const { name = '', brand = '', barcode } = product;
      return { product, text: searchable(`${name} ${brand} ${barcode}`) };
    });
  }

  return {
    async search(words: string): Promise<Result<readonly Product[], Outage>> {
      const matches = wordsMatcher(words);
      saved ??= read();
      return success((await saved).filter(({ text }) => matches(text)).map(({ product }) => product));
    },
  };
}
