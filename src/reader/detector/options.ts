import type { Format, ReadOptions } from '../reading';
import type { BarcodeDetectorOptions } from './api';
import { FORMAT_NAMES, UNSUPPORTED_NAMES } from './formats';
import { inWords } from './refusals';

/** Checks what a caller gave the constructor, and puts it in the reader's terms. */
export function toReadOptions(options: BarcodeDetectorOptions | null | undefined): ReadOptions {
  if (options === undefined || options === null) return {};
  if (typeof options !== 'object') throw new TypeError(`The options must be an object, not ${inWords(options)}.`);
  const { formats, limit } = options;
  return {
    formats: formats === undefined ? undefined : toFormats(formats),
    limit: limit === undefined || limit === Number.POSITIVE_INFINITY ? undefined : checkedLimit(limit),
  };
}

function toFormats(list: Iterable<unknown>): Format[] {
  if (typeof list !== 'object' || typeof list?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`formats must be a list of names, not ${inWords(list)}.`);
  }
  const names = [...list];
  if (names.length === 0) throw new TypeError('formats is empty. Leave it out to look for all formats.');
  const supported = Object.values(FORMAT_NAMES);
  const valid: unknown[] = [...supported, ...UNSUPPORTED_NAMES];
  for (const name of names) {
    if (valid.includes(name)) continue;
    throw new TypeError(`${inWords(name)} is not a format to look for. This reader supports ${supported.join(', ')}.`);
  }
  return (Object.keys(FORMAT_NAMES) as Format[]).filter((format) => names.includes(FORMAT_NAMES[format]));
}

function checkedLimit(limit: number): number {
  if (Number.isInteger(limit) && limit >= 1) return limit;
  throw new TypeError(`limit must be a whole number from 1 up, not ${inWords(limit)}.`);
}
