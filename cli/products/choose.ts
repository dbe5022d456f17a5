// The first pass over the export reads a few small columns, to find the rows that are worth reading in full.
import { type Barcode, fromUpcE, toBarcode, toUpcE } from '../../src/domain/barcode';
import { tagsOf, WORLD } from './countries';
import type { ExportFile } from './export-file';

export const RANKING_COLUMNS = [
  'code',
  'countries_tags',
  'unique_scans_n',
  'popularity_key',
  'obsolete',
  'last_modified_t',
];

/** How many more than wanted are held before the least scanned are let go. */
const SLACK = 300_000;

export interface Candidate {
  /** As the service files it, which for UPC-E can be the eight digits. */
  readonly digits: string;
  readonly group: number;
  readonly row: number;
  /** Below zero for a product that is no longer sold, which may still be in a cupboard. */
  readonly scans: number;
  readonly popularityKey: number;
  readonly modifiedAt: number;
}

export interface Choice {
  readonly countries: ReadonlyMap<string, readonly Candidate[]>;
  /** Rows of those countries whose code is no barcode. */
  readonly badCodes: number;
  /** The latest edit in the whole export, or 0. */
  readonly lastEditAt: number;
}

function numberIn(value: unknown): number {
  return Number(value) || 0;
}

/** The service pads a code with zeros to 8 or 13 digits. */
function digitsOf(code: unknown): string | undefined {
  const [, bare] = /^0*([1-9]\d{0,13})$/.exec(String(code).trim()) ?? [];
  const digits = bare?.padStart(bare.length <= 8 ? 8 : 13, '0');
  return digits && barcodesOf(digits).length > 0 ? digits : undefined;
}

/** Eight digits can be an EAN-8, a UPC-E, or both. As online, a UPC-E counts only in the form that is printed. */
export function barcodesOf(digits: string): Barcode[] {
  const expanded = fromUpcE(digits);
  const barcodes = [toBarcode(digits), expanded && toUpcE(expanded) === digits ? expanded : undefined];
  return barcodes.filter((barcode) => barcode !== undefined);
}

export function byPopularity(one: Candidate, other: Candidate): number {
  return other.scans - one.scans || other.popularityKey - one.popularityKey;
}

/** Of two rows with one code, the one that is still sold, and then the later edit. */
export function oneOfEach(candidates: readonly Candidate[]): Candidate[] {
  const best = new Map<string, Candidate>();
  for (const one of candidates) {
    const other = best.get(one.digits);
    const lead = other && (Number(other.scans < 0) - Number(one.scans < 0) || one.modifiedAt - other.modifiedAt);
    if (!other || (lead || byPopularity(other, one)) > 0) best.set(one.digits, one);
  }
  return [...best.values()];
}

/** Most products have no count of scans, and among those the lately edited are likeliest to be on sale. */
function mostScanned(candidates: readonly Candidate[], top: number): Candidate[] {
  return oneOfEach(candidates)
    .sort((one, other) => byPopularity(one, other) || other.modifiedAt - one.modifiedAt)
    .slice(0, top);
}

export async function choose(
  file: ExportFile,
  countries: readonly string[],
  top: number,
  onProgress: (share: number) => void,
): Promise<Choice> {
  const lists = countries.map((id) => ({ id, tags: tagsOf(id), candidates: [] as Candidate[] }));
  const now = Date.now();
  let [badCodes, lastEditAt] = [0, 0];
  for (const [group, rows] of file.groups.entries()) {
    const rowAt = await file.read(group, RANKING_COLUMNS);
    for (let place = 0; place < rows; place++) {
      const row = rowAt(place);
      const stated = numberIn(row.last_modified_t) * 1000;
      const modifiedAt = stated <= now ? stated : 0;
      lastEditAt = Math.max(lastEditAt, modifiedAt);
      const soldIn = Array.isArray(row.countries_tags) ? row.countries_tags : [];
      const wanting = lists.filter(({ id, tags }) => id === WORLD || tags.some((tag) => soldIn.includes(tag)));
      if (wanting.length === 0) continue;
      const digits = digitsOf(row.code);
      if (!digits) {
        badCodes++;
        continue;
      }
      const scans = row.obsolete === true ? -1 : numberIn(row.unique_scans_n);
      const candidate = { digits, group, row: place, scans, popularityKey: numberIn(row.popularity_key), modifiedAt };
      for (const { candidates } of wanting) candidates.push(candidate);
    }
    // So that memory follows --top, and not the size of the export.
    for (const list of lists)
      if (list.candidates.length > top + SLACK) list.candidates = mostScanned(list.candidates, top);
    onProgress((group + 1) / file.groups.length);
  }
  const chosen = lists.map(({ id, candidates }) => [id, mostScanned(candidates, top)] as const);
  return { countries: new Map(chosen), badCodes, lastEditAt };
}
