import { type Barcode, toBarcode } from '../../domain/barcode';
import type { Product } from '../../domain/product';
import { MOST_FOUND, type ProductFiles } from '../../ports/product-files';
import { nextTask } from '../../reader/detector/next-task';
import type { Device } from './device';
import type { Edition } from './format';
import { type Match, nameMatcher, pageName } from './name-index';
import type { Cells } from './table';

type Hit = Match & { readonly edition: Edition };

function bestFirst(one: Hit, other: Hit): number {
  return Number(other.startsWords) - Number(one.startsWords) || other.popularity - one.popularity;
}

export function searchOn(
  device: Device,
  productOf: (cells: Cells, barcode: Barcode) => Product,
): ProductFiles['search'] {
  /** By the edition's list. */
  const indexes = new Map<string, Promise<string[]>>();
  /** The next keystroke finds many of them again, and a list need not draw the same object twice. */
  let lastFound = new Map<string, Product | undefined>();

  async function readPages(edition: Edition): Promise<string[]> {
    const pages: string[] = [];
    for (;;) {
      const page = await device.read(edition, pageName(pages.length));
      if (page === '') return pages;
      if (typeof page !== 'string' || !page.endsWith('\n')) break;
      pages.push(page);
    }
    indexes.delete(edition.list);
    await device.noteDamage(edition);
    return pages;
  }

  async function hitsIn(edition: Edition, words: string, signal: AbortSignal): Promise<Hit[]> {
    const pages = indexes.get(edition.list) ?? readPages(edition);
    indexes.set(edition.list, pages);
    const matchesIn = nameMatcher(words);
    const [best, rest]: [Hit[], Hit[]] = [[], []];
    for (const page of await pages) {
      for (const match of matchesIn(page)) {
        const hits = match.startsWords ? best : rest;
        if (hits.length < MOST_FOUND) hits.push({ ...match, edition });
        if (best.length === MOST_FOUND) return best;
      }
      await nextTask();
      if (signal.aborted) return [];
    }
    return [...best, ...rest];
  }

  async function productFor({ edition, barcode: digits }: Hit): Promise<[key: string, product: Product | undefined]> {
    const key = `${edition.list} ${digits}`;
    const known = lastFound.get(key);
    if (known) return [key, known];
    const barcode = toBarcode(String(digits).padStart(14, '0'));
    const row = await device.rowIn(edition, digits);
    return [key, barcode && row.ok && row.value ? productOf(row.value, barcode) : undefined];
  }

  async function search(editions: readonly Edition[], words: string, signal: AbortSignal): Promise<Product[]> {
    const hits = (await Promise.all(editions.map((edition) => hitsIn(edition, words, signal)))).flat();
    // A product can be sold in two countries, and the newer edition comes first.
    const distinct = hits.filter(({ barcode }, place) => hits.findIndex((hit) => hit.barcode === barcode) === place);
    if (signal.aborted) return [];
    lastFound = new Map(await Promise.all(distinct.sort(bestFirst).slice(0, MOST_FOUND).map(productFor)));
    return [...lastFound.values()].filter((product) => product !== undefined);
  }

  return async (words: string, signal: AbortSignal): Promise<Product[]> => {
    const editions = await device.editions();
    for (const list of indexes.keys()) if (!editions.some((edition) => edition.list === list)) indexes.delete(list);
    if (words.trim() !== '') return search(editions, words, signal);
    // The language may have changed since.
    lastFound.clear();
    // A trial run reads the index and compiles the mapping's patterns, which would double the first keystroke's time.
    await search(
      editions.filter(({ list }) => !indexes.has(list)),
      'e',
      signal,
    );
    return [];
  };
}
