import { type Barcode, toUpcE } from '../../domain/barcode';
import { listeners } from '../../domain/listeners';
import type { Product } from '../../domain/product';
import { KEYS } from '../../domain/records';
import { failure } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { FiledProduct, ProductFiles } from '../../ports/product-files';
import type { Storage } from '../../ports/storage';
import { deviceOn } from './device';
import { IS_TWIN, NUTRIMENT } from './format';
import type { Library } from './library';
import { siteAt } from './site';
import type { Cells } from './table';

/** The files hold the service's own records, so they are read by the rules of the release that is running. */
export type Mapping = (record: Record<string, unknown>, barcode: Barcode, language: string) => Product;

/** `folder` is the address of the files, with its last slash. */
export function staticProductFiles(
  folder: string,
  mapping: Mapping,
  storage: Storage,
  clock: Clock,
  caller: { readonly language: string },
): ProductFiles & { dispose(): void } {
  const site = siteAt(folder, clock);
  const device = deviceOn(storage);
  const changes = listeners();
  const unsubscribe = storage.onChange(KEYS.countries, changes.emit);
  let loading: Promise<Library | undefined> | undefined;

  function productOf(cells: Cells, barcode: Barcode): Product {
    const figures = Object.entries(cells).filter(([name]) => name.startsWith(NUTRIMENT));
    const nutriments = Object.fromEntries(figures.map(([name, value]) => [name.slice(NUTRIMENT.length), value]));
    const product = mapping({ ...cells, nutriments }, barcode, caller.language);
    return cells[IS_TWIN] ? { ...product, filedAs: toUpcE(barcode) } : product;
  }

  async function find(barcode: Barcode): Promise<FiledProduct | undefined> {
    const searched: string[] = [];
    for (const edition of await device.editions()) {
      const row = await device.rowIn(edition, Number(barcode));
      if (!row.ok) continue;
      if (row.value) return { product: productOf(row.value, barcode), exportedOn: edition.exportedOn };
      searched.push(edition.list);
    }
    const found = await site.find(Number(barcode), searched);
    return found && { product: productOf(found.cells, barcode), exportedOn: found.index.exportedOn };
  }

  /** The first screen needs only `find`. */
  function library(): Promise<Library | undefined> {
    loading ??= import('./library').then(
      (module) => module.library({ site, device, storage, productOf, onChange: changes.emit }),
      () => (loading = undefined),
    );
    return loading;
  }

  return {
    find: (barcode: Barcode) => find(barcode).catch(() => undefined),
    search: async (...call) => (await library())?.search(...call) ?? [],
    countries: async () => (await library())?.countries() ?? [],
    refresh: () => site.fetchIndex().then(() => changes.emit()),
    download: async (id: string) => (await library())?.download(id) ?? failure('broke-off'),
    pause: async (id: string) => (await library())?.pause(id),
    remove: async (id: string) => (await library())?.remove(id) ?? failure('no-storage'),
    onChange: changes.add,
    dispose(): void {
      unsubscribe();
      void loading?.then((loaded) => loaded?.dispose());
    },
  };
}
