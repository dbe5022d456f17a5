import type { Barcode } from '../../domain/barcode';
import type { Product } from '../../domain/product';
import type { FiledProduct, ProductFiles } from '../../ports/product-files';
import { type OpenFile, recentFiles, rowIn, unpack } from './blocks';
import type { Device } from './device';
import type { Site } from './site';
import type { Cells } from './table';

/** Looks in the downloaded countries, and then on the site. */
export function findOn(
  device: Device,
  site: Site,
  productOf: (cells: Cells, barcode: Barcode) => Product,
): ProductFiles['find'] {
  const recent = recentFiles();

  function opener(cache: RequestCache): OpenFile {
    return (name) =>
      recent(name, async () => {
        const fetched = await site.fetchFile(name, cache);
        return fetched.ok ? unpack(name, fetched.value) : undefined;
      });
  }

  return async (barcode: Barcode): Promise<FiledProduct | undefined> => {
    const searched: string[] = [];
    for (const edition of await device.editions()) {
      const row = await device.rowIn(edition, Number(barcode));
      if (!row.ok) continue;
      if (row.value) return { product: productOf(row.value, barcode), exportedOn: edition.exportedOn };
      searched.push(edition.list);
    }
    // A deploy may have taken a file away, or left a page in the browser's cache, so a failure starts afresh once.
    for (const cache of ['default', 'reload'] as const) {
      const index = await (cache === 'default' ? site.freshIndex() : site.fetchIndex());
      if (!index || searched.includes(index.list)) return undefined;
      const row = await rowIn(index.list, opener(cache), Number(barcode));
      if (row.ok) return row.value && { product: productOf(row.value, barcode), exportedOn: index.exportedOn };
    }
    return undefined;
  };
}
