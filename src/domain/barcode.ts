/** A checked product number in its one canonical form: 8 digits, 13 digits, or 14 that do not start with 0. */
export type Barcode = string & { readonly brand: 'Barcode' };

export function checkDigit(digitsBeforeIt: string): number {
  const sum = [...digitsBeforeIt]
    .reverse()
    .reduce((total, digit, place) => total + Number(digit) * (place % 2 === 0 ? 3 : 1), 0);
  return (10 - (sum % 10)) % 10;
}

/** Reads a GTIN of 8, 12, 13 or 14 digits. Eight digits are taken as EAN-8. */
export function toBarcode(digits: string): Barcode | undefined {
  if (!/^(\d{8}|\d{12,14})$/.test(digits)) return undefined;
  if (checkDigit(digits.slice(0, -1)) !== Number(digits.at(-1))) return undefined;
  // Six leading zeros are reserved for padding an EAN-8.
  return digits.padStart(14, '0').replace(/^(0{6}|0)/, '') as Barcode;
}

/** Expands the eight digits of a UPC-E symbol. */
export function fromUpcE(digits: string): Barcode | undefined {
  if (!/^[01]\d{7}$/.test(digits)) return undefined;
  const mode = Number(digits[6]);
  const zerosAt = mode <= 2 ? 3 : Math.min(mode, 5) + 1;
  const maker = digits.slice(0, zerosAt) + (mode <= 2 ? mode : '');
  const item = digits.slice(zerosAt, 6) + (mode >= 5 ? mode : '');
  return toBarcode(maker + item.padStart(11 - maker.length, '0') + digits[7]);
}

/** The eight digits under which this code is printed as UPC-E, if it has such a form. */
export function toUpcE(barcode: Barcode): string | undefined {
  const upcA = barcode.slice(1);
  const bodies = [
    upcA.slice(0, 3) + upcA.slice(8, 11) + upcA[3],
    `${upcA.slice(0, 4)}${upcA.slice(9, 11)}3`,
    `${upcA.slice(0, 5)}${upcA[10]}4`,
    upcA.slice(0, 6) + upcA[10],
  ];
  return bodies.map((body) => body + upcA[11]).find((short) => fromUpcE(short) === barcode);
}

/** Shops number their own goods in these ranges, so the same code can name another product elsewhere. */
export function isShopMade(barcode: Barcode): boolean {
  return barcode.length === 8 ? /^[02]/.test(barcode) : barcode.length === 13 && /^(2|02|04)/.test(barcode);
}

/** Numbered in the United States or Canada, by a maker and not by a shop. */
export function isAmerican(barcode: Barcode): boolean {
  return barcode.length > 8 && /^(0[0136-9]|1[0-3])/.test(barcode.slice(-13));
}

/** What a code names when its range is kept for things other than goods. */
export function printedMatterOf(barcode: Barcode): 'book' | 'magazine' | 'coupon' | undefined {
  if (barcode.length !== 13) return undefined;
  if (/^97[89]/.test(barcode)) return 'book';
  if (barcode.startsWith('977')) return 'magazine';
  return /^(98[0-4]|99)/.test(barcode) ? 'coupon' : undefined;
}

/** A shop's label for a weighed item holds the item's number, then its weight or price, which differs on each. */
export function isSameWeighedItem(one: Barcode, other: Barcode): boolean {
  return one.length === 13 && other.length === 13 && /^0?2/.test(one) && one.slice(0, 7) === other.slice(0, 7);
}
