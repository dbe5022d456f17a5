// USDA stores a code as its maker sent it: padded or not, with or without the check digit, or as UPC-E.
import { type Barcode, toBarcode, toUpcE } from '../../domain/barcode';

function withoutPadding(digits: string): string {
  return digits.replace(/^0+/, '');
}

function isShortFormOf(barcode: Barcode, stored: string): boolean {
  return stored.length >= 7 && stored.padStart(8, '0') === toUpcE(barcode);
}

/** Its search is by text, so the code must be written just as it happens to be stored. */
export function storedForms(barcode: Barcode): string[] {
  const padded = (digits: string | undefined, lengths: number[]): string[] =>
    digits ? lengths.map((length) => withoutPadding(digits).padStart(length, '0')) : [];
  if (barcode.length === 8) return [...new Set(padded(barcode, [8, 12, 13, 14]))];
  const whole = padded(barcode, [10, 11, 12, 13, 14]);
  return [
    ...new Set([...whole, ...padded(barcode.slice(0, -1), [10, 11, 12, 13]), ...padded(toUpcE(barcode), [7, 8])]),
  ];
}

export function isRecordOf(barcode: Barcode, stored: string): boolean {
  if (withoutPadding(stored) === withoutPadding(barcode) || isShortFormOf(barcode, stored)) return true;
  // Digits that are a whole code as they stand, or with the leading zero of a UPC-A, belong to another product.
  const isWholeCode = toBarcode(stored.replace(/^[1-9]\d{10}$/, '0$&'));
  return withoutPadding(stored) === withoutPadding(barcode.slice(0, -1)) && stored.length >= 10 && !isWholeCode;
}

/** The stored digits, when they are a UPC-E that is also another product's EAN-8. */
export function filedAs(barcode: Barcode, stored: string): string | undefined {
  return isShortFormOf(barcode, stored) ? toBarcode(stored.padStart(8, '0')) : undefined;
}
