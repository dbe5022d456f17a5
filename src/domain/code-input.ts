import { type Barcode, fromUpcE, toBarcode } from './barcode';
import { productNumberIn } from './gs1';
import { failure, type Result, success } from './result';
import type { Symbology } from './symbology';
import { plainText } from './typed-text';

export const MAX_CODE_TEXT = 4096;

/** What some digits may stand for, likeliest first. Only eight typed digits can be two codes: EAN-8 and UPC-E. */
export type Candidates = readonly [Barcode, ...Barcode[]];

export type CodeProblem =
  | { readonly kind: 'empty' | 'too-long' | 'not-a-code' | 'check-digit' }
  | { readonly kind: 'length'; readonly digits: number };

/** Reads what a person typed or pasted, or what a USB scanner sent. */
export function parseCode(typed: string): Result<Candidates, CodeProblem> {
  if (typed.length > MAX_CODE_TEXT) return failure({ kind: 'too-long' });
  // USB scanners can put a symbology identifier, such as "]d2", in front.
  const text = plainText(typed).replace(/^\][A-Za-z]\d/, '');
  if (text === '') return failure({ kind: 'empty' });

  const embedded = productNumberIn(text);
  const digits = embedded ?? text.replace(/[\s\p{Pd}−]/gu, '');
  if (!/^\d+$/.test(digits)) return failure({ kind: 'not-a-code' });
  if (![8, 12, 13, 14].includes(digits.length)) return failure({ kind: 'length', digits: digits.length });

  const readings = new Set([toBarcode(digits), embedded ? undefined : fromUpcE(digits)]);
  const [first, ...others] = [...readings].filter((barcode) => barcode !== undefined);
  return first ? success([first, ...others]) : failure({ kind: 'check-digit' });
}

/** The product that a decoded symbol names, if it names one. */
export function barcodeInSymbol(symbology: Symbology, text: string): Barcode | undefined {
  if (symbology === 'upc-e') return fromUpcE(text);
  // Bare digits in a 2D code could be anything, and one such number in ten passes the check digit.
  const is2d = symbology === 'qr' || symbology === 'data-matrix';
  return toBarcode(productNumberIn(text) ?? (is2d ? '' : text));
}
