// What the `snackscan products` command writes and the app reads. docs/product-files.md describes it.
import * as v from 'valibot';
import { type Day, toDay } from '../../domain/day';
import type { Schema } from '../../domain/records';

/** A further column or field is no change of format: a reader passes over what it does not know. */
export const FILES_FORMAT = 1;
export const INDEX_FILE = 'index.json';
export const MAX_BLOCK_BYTES = 50_000;

/** Higher is commoner. Unlike most columns of a block, this and the next are not fields of the service's record. */
export const POPULARITY = 'popularity';
/** Marks a UPC-E's row whose record is filed under eight digits that are also an EAN-8. */
export const IS_TWIN = 'twin';
/** Before the name of each column that belongs in the record's `nutriments`. */
export const NUTRIMENT = 'nutriments.';

/** One country's products, as one export had them. */
export interface Edition {
  /** The service's tag, without `en:`. */
  readonly id: string;
  /** As `Intl.DisplayNames` takes it. */
  readonly region?: string;
  readonly exportedOn: Day;
  readonly products: number;
  readonly bytes: number;
  /** The file that lists its blocks. */
  readonly list: string;
}

export interface SiteIndex {
  readonly format: typeof FILES_FORMAT;
  readonly exportedOn: Day;
  /** The list for all the countries together, so that a lookup needs one block. */
  readonly list: string;
  readonly countries: readonly Edition[];
}

/** A file is named for its content, so the files of two exports cannot be taken for each other. */
export function fileNameFor(sha256: Uint8Array): string {
  const digits = Array.from(sha256.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0'));
  // Some hosts would unpack a file that ends in .gz.
  return `${digits.join('')}.bin`;
}

export const FILE_NAME = /^[\da-f]{16}\.bin$/;

const list = v.pipe(v.string(), v.regex(FILE_NAME));
const count = v.pipe(v.number(), v.minValue(0));
const exportedOn = v.custom<Day>((value) => typeof value === 'string' && toDay(value) !== undefined);

export const editionSchema: Schema<Edition> = v.object({
  id: v.pipe(v.string(), v.regex(/^[^/]{1,100}$/)),
  region: v.optional(v.pipe(v.string(), v.regex(/^([A-Z]{2}|\d{3})$/))),
  exportedOn,
  products: count,
  bytes: count,
  list,
});

export const siteIndexSchema: Schema<SiteIndex> = v.object({
  format: v.literal(FILES_FORMAT),
  exportedOn,
  list,
  countries: v.array(editionSchema),
});
