// Lays products out as files: blocks in the order of their barcodes, lists of those blocks, and the index.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import {
  type Edition,
  FILES_FORMAT,
  fileNameFor,
  INDEX_FILE,
  IS_TWIN,
  MAX_BLOCK_BYTES,
  POPULARITY,
  type SiteIndex,
} from '../../src/adapters/product-files/format';
import { writeTable } from '../../src/adapters/product-files/table';
import { toBarcode } from '../../src/domain/barcode';
import type { Day } from '../../src/domain/day';
import { barcodesOf } from './choose';
import { regionOf } from './countries';

/** Fewer would compress worse, and more would be slower to open: a keystroke in Search can open twenty. */
const ROWS_A_BLOCK = 256;
/** A very long list gets longer blocks, so that it is itself no larger than one may be. */
const MOST_BLOCKS = 3000;
export const NOTICE_FILE = 'LICENSE.txt';
const LICENCE_URL = 'https://opendatacommons.org/licenses/odbl/1-0/';

export interface Entry {
  readonly digits: string;
  /** Higher is commoner. */
  readonly popularity: number;
  /** A cell of JSON for each of the catalogue's columns, with tabs between. */
  readonly record: string;
}

export interface Catalogue {
  readonly exportedOn: Day;
  readonly columns: readonly string[];
  readonly countries: ReadonlyMap<string, readonly Entry[]>;
  /** Those of all the countries, each code once. */
  readonly all: readonly Entry[];
}

export interface Packed {
  readonly index: SiteIndex;
  readonly files: ReadonlyMap<string, Uint8Array | string>;
}

type Filed = readonly [barcode: number, entry: Entry];

/** As online, a record under a UPC-E's eight digits answers for the full code, unless that has its own. */
function byBarcode(entries: readonly Entry[]): Filed[] {
  const filed = new Map<number, Entry>();
  for (const entry of entries) {
    for (const barcode of barcodesOf(entry.digits).map(Number))
      if (barcode === Number(entry.digits) || !filed.has(barcode)) filed.set(barcode, entry);
  }
  return [...filed].sort(([one], [other]) => one - other);
}

function tableOf(rows: readonly Filed[], names: readonly string[]): string {
  const records = rows.map(([, { record }]) => record.split('\t'));
  const isTwin = ([barcode, { digits }]: Filed): unknown => barcode !== Number(digits) && toBarcode(digits);
  const columns = new Map(names.map((name, place) => [name, records.map((cells) => cells[place] ?? '')]));
  columns.set(
    POPULARITY,
    rows.map(([, { popularity }]) => String(popularity || '')),
  );
  columns.set(
    IS_TWIN,
    rows.map((row) => (isTwin(row) ? '1' : '')),
  );
  return writeTable(
    rows.map(([barcode]) => barcode),
    columns,
  );
}

function noticeOf(exportedOn: Day): string {
  return `Contains information from Open Food Facts (https://world.openfoodfacts.org), by its contributors, as of ${exportedOn}.
These files are made available under the Open Database License (ODbL) 1.0: ${LICENCE_URL}
`;
}

export function pack({ exportedOn, columns, countries, all }: Catalogue, onProgress: (share: number) => void): Packed {
  const files = new Map<string, Uint8Array | string>();
  const isOneForAll = [...countries.values()].some((entries) => entries.length === all.length);
  const total = [...countries.values(), isOneForAll ? [] : all].reduce((sum, entries) => sum + entries.length, 0);
  let done = 0;

  function packList(entries: readonly Entry[]): Pick<Edition, 'list' | 'bytes'> {
    /** Each under its first barcode. */
    const blocks = new Map<number, string>();
    let bytes = 0;
    function add(packed: Uint8Array): string {
      const name = fileNameFor(createHash('sha256').update(packed).digest());
      files.set(name, packed);
      bytes += packed.length;
      return name;
    }
    function addBlocks(rows: readonly Filed[]): void {
      const packed = gzipSync(tableOf(rows, columns), { level: 9 });
      if (packed.length <= MAX_BLOCK_BYTES || rows.length === 1)
        blocks.set(rows[0]?.[0] ?? 0, JSON.stringify(add(packed)));
      else for (const half of [rows.slice(0, rows.length >> 1), rows.slice(rows.length >> 1)]) addBlocks(half);
    }
    const filed = byBarcode(entries);
    const step = Math.max(ROWS_A_BLOCK, Math.ceil(filed.length / MOST_BLOCKS));
    for (let start = 0; start < filed.length; start += step) {
      addBlocks(filed.slice(start, start + step));
      onProgress((done + (entries.length * start) / filed.length) / total);
    }
    done += entries.length;
    const table = writeTable([...blocks.keys()], new Map([['file', [...blocks.values()]]]));
    const list = add(gzipSync(table, { level: 9 }));
    return { list, bytes };
  }

  const editions = [...countries].map(
    ([id, entries]): Edition => ({
      id,
      region: regionOf(id),
      exportedOn,
      products: entries.length,
      ...packList(entries),
    }),
  );
  const { list } = editions.find(({ products }) => products === all.length) ?? packList(all);
  const index: SiteIndex = { format: FILES_FORMAT, exportedOn, list, countries: editions };
  files.set(NOTICE_FILE, noticeOf(exportedOn));
  files.set(INDEX_FILE, `${JSON.stringify({ ...index, source: 'Open Food Facts', licence: 'ODbL-1.0' })}\n`);
  onProgress(1);
  return { index, files };
}
