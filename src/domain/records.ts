// The keys of what is stored, and the versioned envelope around each value. The shapes inside are the services'.
import * as v from 'valibot';
import type { Barcode } from './barcode';

/**
 * Carried by every stored record and every backup. A change of shape raises it and adds a migration. An optional field
 * is no such change: records without it still open, and older releases pass over it.
 */
export const FORMAT_VERSION = 1;

export const MAX_NAME = 200;

export const KEYS = {
  diary: 'diary/',
  own: 'own/',
  settings: 'settings',
  device: 'device',
  camera: 'camera',
  history: 'history',
  /** Unreadable records that the user chose to replace. */
  setAside: 'aside/',
  /** Everything under this prefix can be fetched again, so it is the first to go when the disk is full. */
  cache: 'cache/',
  cachedProduct: 'cache/product/',
  cacheOrder: 'cache/order',
  /** Downloaded countries. They too can be fetched again, and go when dropping the cache is not enough. */
  productFiles: 'products/',
  countries: 'products/country/',
  countryFiles: 'products/file/',
} as const;

export type Schema<Value> = v.GenericSchema<unknown, Value>;

export const cameraSchema: Schema<string> = v.string();

export interface Scan {
  readonly barcode: Barcode;
  readonly scannedAt: number;
  readonly name?: string;
  /** No service could be reached, so the code is still to be looked up. */
  readonly waiting: boolean;
}

export function toRecord(data: unknown): unknown {
  return { version: FORMAT_VERSION, data };
}

const envelope = v.object({ version: v.literal(FORMAT_VERSION), data: v.unknown() });

/** Undefined for a record that is missing, corrupt or from a newer version. */
export function fromRecord<Value>(schema: Schema<Value>, record: unknown): Value | undefined {
  const parsed = v.is(envelope, record) ? v.safeParse(schema, record.data) : undefined;
  return parsed?.success ? parsed.output : undefined;
}

/** A later release wrote it, in another tab or before a rollback. It is whole, so nothing may be written over it. */
export function isFromNewerVersion(record: unknown): boolean {
  return v.is(v.object({ version: v.pipe(v.number(), v.gtValue(FORMAT_VERSION)) }), record);
}

/** The records that could be read, and how many could not. */
export interface Readable<Value> {
  readonly items: readonly Value[];
  readonly unreadable: number;
}

export function fromRecords<Value>(schema: Schema<Value>, records: ReadonlyMap<string, unknown>): Readable<Value> {
  const items = [...records.values()].map((record) => fromRecord(schema, record)).filter((item) => item !== undefined);
  return { items, unreadable: records.size - items.length };
}
