import type { Barcode } from '../../domain/barcode';
import { OWN_SOURCE, type Product } from '../../domain/product';
import { fromRecord, fromRecords, isFromNewerVersion, KEYS, type Readable, toRecord } from '../../domain/records';
import { failure, mapResult } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { OwnProducts } from '../../ports/services/own-products';
import { exactly, type KeyRange, put, type Storage, type Stored } from '../../ports/storage';
import { datedProductSchema, laterThan } from '../record-shapes';

export function storedOwnProducts(storage: Storage, clock: Clock): OwnProducts {
  async function within(range: KeyRange): Promise<Stored<Readable<Product>>> {
    return mapResult(await storage.read(range), (records) => {
      const { items, unreadable } = fromRecords(datedProductSchema, records);
      return { items: items.map((item) => item.product), unreadable };
    });
  }

  return {
    find: (barcode: Barcode) => within(exactly(KEYS.own + barcode)),
    all: () => within(KEYS.own),
    async save(product: Product): Promise<Stored> {
      const key = KEYS.own + product.barcode;
      let isRefused = false;
      const saved = await storage.update([exactly(key)], (records) => {
        isRefused = isFromNewerVersion(records.get(key));
        if (isRefused) return [];
        const updatedAt = laterThan(fromRecord(datedProductSchema, records.get(key))?.updatedAt ?? 0, clock.now());
        return [[key, toRecord({ product: { ...product, source: OWN_SOURCE }, updatedAt })]];
      });
      if (saved.ok) void storage.persist();
      return isRefused ? failure('unreadable') : saved;
    },
    remove: (barcode: Barcode) => put(storage, KEYS.own + barcode, undefined),
    onChange: (listener: () => void) => storage.onChange(KEYS.own, listener),
  };
}
