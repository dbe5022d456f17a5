import type { Barcode } from '../../domain/barcode';
import { barcodeInSymbol } from '../../domain/codes/code-input';
import type { Symbology } from '../../domain/codes/symbology';
import type { Outline, Trouble } from '../../domain/picture';
import type { Reading } from './readers/picture-reader';

export interface Sighting {
  readonly read?: { readonly barcode: Barcode; readonly symbology: Symbology };
  readonly outline?: Outline;
  readonly trouble?: Trouble | 'not-a-product';
}

/** A product's code comes first, then an unread barcode: the QR code beside it on a pack is usually an advert. */
export function interpret({ symbols, unread }: Reading): Sighting {
  for (const { symbology, text, outline } of symbols) {
    const barcode = barcodeInSymbol(symbology, text);
    if (barcode) return { read: { barcode, symbology }, outline };
  }
  return unread ?? (symbols[0] ? { outline: symbols[0].outline, trouble: 'not-a-product' } : {});
}
