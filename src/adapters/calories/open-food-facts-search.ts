import * as v from 'valibot';
import { toBarcode } from '../../domain/barcode';
import type { Outage } from '../../domain/lookup';
import { OPEN_FOOD_FACTS, type Product } from '../../domain/product';
import { mapResult, type Result } from '../../domain/result';
import type { Network } from '../../ports/network';
import type { ProductSearch } from '../../ports/services/product-search';
import { lenient } from './lenient';
import { apiUrl, type Caller } from './open-food-facts/api';
import { parseProduct } from './open-food-facts/parse-product';
import { bodyOf } from './service-reply';

const reply = v.object({ products: v.array(lenient(v.record(v.string(), v.unknown()))) });

export function openFoodFactsSearch(network: Network, caller: Caller): ProductSearch {
  function productsIn(records: v.InferOutput<typeof reply>['products']): Product[] {
    return records.flatMap((record) => {
      const barcode = toBarcode(String(record?.code));
      return record && barcode ? [parseProduct(record, barcode, caller.language)] : [];
    });
  }

  return {
    async search(words: string, signal: AbortSignal): Promise<Result<readonly Product[], Outage>> {
      const query = { search_terms: words, search_simple: '1', action: 'process', json: '1', page_size: '24' };
      const sent = await network.get(apiUrl('/cgi/search.pl', caller, query), signal);
      return mapResult(bodyOf(OPEN_FOOD_FACTS, sent, reply), (body) => productsIn(body.products));
    },
  };
}
