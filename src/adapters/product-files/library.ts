// The part of the adapter that loads once there are files to read, or Settings or Search is opened.
import { type Barcode, toUpcE } from '../../domain/barcode';
import type { Product } from '../../domain/product';
import { failure, type Result, success } from '../../domain/result';
import type { Country, CountryProblem, ProductFiles } from '../../ports/product-files';
import { exactly, type Storage } from '../../ports/storage';
import { countryPrefix, deviceOn, type Holding, holdingKey } from './device';
import { downloadCountry } from './download';
import { findOn } from './find';
import { type Edition, IS_TWIN, NUTRIMENT } from './format';
import { searchOn } from './search';
import type { Site } from './site';
import type { Cells } from './table';

export type Library = Omit<ProductFiles, 'refresh' | 'onChange'> & {
  dispose(): void;
};

interface Parts {
  readonly site: Site;
  readonly storage: Storage;
  readonly parse: (record: Record<string, unknown>, barcode: Barcode) => Product;
  readonly onChange: () => void;
}

interface Download {
  readonly controller: AbortController;
  readonly done: Promise<Result<void, CountryProblem>>;
  share: number;
}

function stateOf({ whole, partial }: Holding, offered: Edition | undefined): Country['state'] {
  if (!whole) return partial ? 'partial' : 'absent';
  if (partial?.list === whole.list) return 'damaged';
  return offered && offered.list !== whole.list ? 'outdated' : 'ready';
}

export function library({ site, storage, parse, onChange }: Parts): Library {
  const device = deviceOn(storage);
  const downloads = new Map<string, Download>();

  function productOf(cells: Cells, barcode: Barcode): Product {
    const figures = Object.entries(cells).filter(([name]) => name.startsWith(NUTRIMENT));
    const nutriments = Object.fromEntries(figures.map(([name, value]) => [name.slice(NUTRIMENT.length), value]));
    const product = parse({ ...cells, nutriments }, barcode);
    return cells[IS_TWIN] ? { ...product, filedAs: toUpcE(barcode) } : product;
  }

  function start(id: string): Download {
    const controller = new AbortController();
    function onProgress(share: number): void {
      const isNews = Math.floor(share * 100) !== Math.floor(download.share * 100);
      download.share = share;
      if (isNews) onChange();
    }
    const done = downloadCountry(id, { site, device, storage, signal: controller.signal, onProgress }).finally(() => {
      if (downloads.get(id) === download) downloads.delete(id);
      onChange();
    });
    const download: Download = { controller, done, share: 0 };
    downloads.set(id, download);
    onChange();
    return download;
  }

  function pause(id: string): void {
    downloads.get(id)?.controller.abort();
    downloads.delete(id);
    onChange();
  }

  return {
    find: findOn(device, site, productOf),
    search: searchOn(device, productOf),

    async countries(): Promise<Country[]> {
      // Taken first, so that a download never seems to be over before its result can be read.
      const shares = new Map([...downloads].map(([id, { share }]) => [id, share]));
      const holdings = await device.holdings();
      const offers = site.knownIndex()?.countries ?? [];
      const held = holdings.flatMap(({ whole, partial }) => whole ?? partial ?? []);
      const editions = new Map([...held, ...offers].map((edition) => [edition.id, edition]));
      return [...editions.values()].map(({ list: _, ...edition }) => {
        const { id } = edition;
        const holding = holdings.find(({ whole, partial }) => (whole ?? partial)?.id === id) ?? {};
        const offered = offers.find((offer) => offer.id === id);
        const { exportedOn, products } = holding.whole ?? edition;
        return { ...edition, exportedOn, products, state: stateOf(holding, offered), progress: shares.get(id) };
      });
    },

    download: (id: string) => (downloads.get(id) ?? start(id)).done,
    pause,

    async remove(id: string): Promise<Result<void, 'no-storage'>> {
      pause(id);
      const removed = await storage.update([exactly(holdingKey(id)), countryPrefix(id)], (records) =>
        [...records.keys()].map((key) => [key, undefined]),
      );
      return removed.ok ? success(undefined) : failure('no-storage');
    },

    dispose(): void {
      for (const id of [...downloads.keys()]) pause(id);
    },
  };
}
