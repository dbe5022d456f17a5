import type { Barcode } from '../../../domain/barcode';
import { helpingAgain } from '../../../domain/diary/again';
import type { Helping } from '../../../domain/diary/diary-entry';
import { hasCalories, ownWeighedTwin, type Product } from '../../../domain/product';
import type { ProductSearch } from '../../../ports/services/product-search';

function currentOf(barcode: Barcode, saved: readonly Product[]): Product | undefined {
  const exact = saved.find((one) => one.barcode === barcode && hasCalories(one));
  return exact ?? ownWeighedTwin(saved, barcode)?.product;
}

/** The same amounts, by the figures that this device has now. Undefined for one whose product has lost that measure. */
export async function helpingsAgain(
  entries: readonly Helping[],
  savedSearch: ProductSearch,
): Promise<(Helping | undefined)[]> {
  const hasProducts = entries.some(({ barcode }) => barcode);
  const saved = hasProducts ? await savedSearch.search('', new AbortController().signal) : undefined;
  const products = saved?.ok ? saved.value : [];
  return entries.map((entry) => helpingAgain(entry, entry.barcode && currentOf(entry.barcode, products)));
}
