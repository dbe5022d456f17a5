import type { Barcode } from '../../domain/barcode';
import { listeners } from '../../domain/listeners';
import type { Product } from '../../domain/product';
import { KEYS } from '../../domain/records';
import { failure } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { FiledProduct, ProductFiles } from '../../ports/product-files';
import type { Storage } from '../../ports/storage';
import type { Library } from './library';
import { siteAt } from './site';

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
  const changes = listeners();
  const unsubscribe = storage.onChange(KEYS.countries, changes.emit);
  let loading: Promise<Library | undefined> | undefined;

  function library(): Promise<Library | undefined> {
    const parse = (record: Record<string, unknown>, code: Barcode): Product => mapping(record, code, caller.language);
    loading ??= import('./library').then(
      (module) => module.library({ site, storage, parse, onChange: changes.emit }),
      () => (loading = undefined),
    );
    return loading;
  }

  async function hasFiles(): Promise<boolean> {
    const downloaded = await storage.read(KEYS.countries);
    return (downloaded.ok && downloaded.value.size > 0) || (await site.freshIndex()) !== undefined;
  }

  /** A site without the files does not load the code that reads them. */
  async function find(barcode: Barcode): Promise<FiledProduct | undefined> {
    return loading || (await hasFiles()) ? (await library())?.find(barcode) : undefined;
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
