import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { DEFAULT_PRODUCTS } from '../flags';
import { countriesNear, countryId, regionOf } from './countries';

export const EXPORT_URL = 'https://huggingface.co/datasets/openfoodfacts/product-database/resolve/main/food.parquet';
const DEFAULT_TOP = 100_000;

export const PRODUCTS_USAGE = `Usage: snackscan products --country <name> [options]

Builds static files from Open Food Facts' export, so that the app knows products at once, and offline.

  --country <name>      The service's tag, such as france or united-states; world is all. Repeat it for more
  --top <number>        How many of each country's most scanned products to keep (default ${DEFAULT_TOP})
  --from <file or URL>  The export, as Parquet. Without it, the service's own is downloaded: 4 GB or more
  --out <folder>        Where the files go (default ./${DEFAULT_PRODUCTS}, which snackscan serves by itself)
  --help                Show this text`;

export interface Order {
  readonly countries: readonly string[];
  readonly top: number;
  readonly from: string;
  readonly out: string;
}

export function isAddress(from: string): boolean {
  return /^https?:\/\//i.test(from);
}

/** A rare tag that is no slip for a country is left to the export to refute, unless that would cost a download. */
function checkCountry(id: string, typed: string, from: string): void {
  if (regionOf(id)) return;
  const near = id === '' ? [] : countriesNear(id);
  if (near.length > 0) {
    const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(near);
    throw new Error(`There is no country "${typed}". Did you mean ${choices}?`);
  }
  if (id === '' || isAddress(from))
    throw new Error(`There is no country "${typed}". Give its English name, such as france or united-states.`);
}

function topIn(typed: string): number {
  const top = /^(\d+|\d{1,3}([,. _'’]\d{3})+)$/.test(typed.trim()) ? Number(typed.replace(/\D/g, '')) : 0;
  if (top < 1) throw new Error(`--top takes a whole number above 0, not "${typed}".`);
  return top;
}

/** Throws an error that names the flag at fault. */
export function parseOrder(args: string[]): Order | 'help' {
  const { values } = parseArgs({
    args,
    options: {
      country: { type: 'string', multiple: true, default: [] },
      top: { type: 'string', default: String(DEFAULT_TOP) },
      from: { type: 'string', default: EXPORT_URL },
      out: { type: 'string', default: DEFAULT_PRODUCTS },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  if (values.help) return 'help';
  const [from, out] = [values.from.trim().replace(/^file:\/\/\/.*/i, (url) => fileURLToPath(url)), values.out.trim()];
  if (from === '' || (isAddress(from) && !URL.canParse(from)))
    throw new Error(`--from takes a file or a URL, not "${values.from}".`);
  if (out === '') throw new Error('--out takes a folder.');
  const typed = values.country.flatMap((names) => names.split(','));
  if (typed.length === 0) throw new Error('Name a country, as in --country france, or take all with --country world.');
  for (const name of typed) checkCountry(countryId(name), name, from);
  const distinct = new Map(typed.map(countryId).map((id) => [regionOf(id) ?? id, id]));
  return { countries: [...distinct.values()].sort(), top: topIn(values.top), from, out };
}
