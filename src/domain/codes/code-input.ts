import { type Barcode, fromUpcE, toBarcode } from '../barcode';
import { failure, type Result, success } from '../result';
import { plainText } from '../typed-text';
import { productNumberIn } from './gs1';
import { digitsOnOtherLayouts } from './keyboard-layouts';
import { digitsInProductLink } from './product-link';
import type { Symbology } from './symbology';

export const MAX_CODE_TEXT = 4096;

/** What some digits may stand for, likeliest first. Eight can be EAN-8 or UPC-E; 14 a GTIN-14, or UPC-A and an add-on. */
export type Candidates = readonly [Barcode, ...Barcode[]];

export type CodeProblem =
  | { readonly kind: 'empty' | 'too-long' | 'not-a-code' | 'check-digit' }
  | { readonly kind: 'length'; readonly digits: number };

/** A person can slip, and a scanner cannot. */
export type Sender = 'person' | 'scanner';

const GAPS = /[\s\p{Pd}−]+/u;
const ADD_ON_LENGTHS = [2, 5];

function readingsOf(digits: string): Barcode[] {
  return [toBarcode(digits), fromUpcE(digits)].filter((barcode) => barcode !== undefined);
}

/** The readings of a code that may be followed by an add-on, such as a price or an issue number. */
function readingsWithAddOn(groups: readonly string[], sender: Sender): Barcode[] {
  const digits = groups.join('');
  const whole = readingsOf(digits);
  const addOn = ADD_ON_LENGTHS.find((length) => [8, 12, 13].includes(digits.length - length));
  if (!addOn) return whole;
  const code = digits.slice(0, -addOn);
  const isSetApart = groups.at(-1)?.length === addOn;
  // The first eight digits of a longer code, whole or mistyped, often pass for a short one.
  if (code.length === 8 && (whole.length > 0 || !(isSetApart || sender === 'scanner'))) return whole;
  return isSetApart ? [...readingsOf(code), ...whole] : [...whole, ...readingsOf(code)];
}

function candidatesOf(digits: string, readings: readonly (Barcode | undefined)[]): Result<Candidates, CodeProblem> {
  const [first, ...others] = new Set(readings.filter((barcode) => barcode !== undefined));
  if (first) return success([first, ...others]);
  if (!/^\d+$/.test(digits)) return failure({ kind: 'not-a-code' });
  return failure(
    [8, 12, 13, 14].includes(digits.length) ? { kind: 'check-digit' } : { kind: 'length', digits: digits.length },
  );
}

function parseAsWritten(typed: string, sender: Sender): Result<Candidates, CodeProblem> {
  // USB scanners can put a symbology identifier, such as "]d2", in front, and people the code's kind.
  const text = plainText(typed).replace(/^\][a-z]\d|^(?:isbn|ean|gtin|upc)(?:-?1[34](?=[: ]))?:? */i, '');
  if (text === '') return failure({ kind: 'empty' });
  const linked = digitsInProductLink(text);
  if (linked) return candidatesOf(linked, readingsOf(linked));
  const embedded = productNumberIn(text);
  if (embedded) return candidatesOf(embedded, [toBarcode(embedded)]);
  const groups = text.split(GAPS);
  const digits = groups.join('');
  return candidatesOf(digits, /^\d+$/.test(digits) ? readingsWithAddOn(groups, sender) : []);
}

/** Reads what a person typed or pasted, or what a USB scanner sent. */
export function parseCode(typed: string, sender: Sender = 'person'): Result<Candidates, CodeProblem> {
  if (typed.length > MAX_CODE_TEXT) return failure({ kind: 'too-long' });
  const asWritten = parseAsWritten(typed, sender);
  if (asWritten.ok || asWritten.problem.kind !== 'not-a-code') return asWritten;
  return (
    digitsOnOtherLayouts(typed)
      .map((digits) => parseAsWritten(digits, 'scanner'))
      .find(({ ok }) => ok) ?? asWritten
  );
}

/** The product that a decoded symbol names, if it names one. */
export function barcodeInSymbol(symbology: Symbology, text: string): Barcode | undefined {
  if (symbology === 'upc-e') return fromUpcE(text);
  if (symbology === 'itf-14') return toBarcode(text);
  // Bare digits in these could be anything, and one such number in ten passes the check digit.
  const holdsAnyText = symbology === 'qr' || symbology === 'data-matrix' || symbology === 'gs1-128';
  return toBarcode(productNumberIn(text) ?? (holdsAnyText ? '' : text));
}
