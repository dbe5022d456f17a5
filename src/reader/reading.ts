import type { Outline } from './picture';

export type Format = 'ean-13' | 'upc-a' | 'ean-8' | 'upc-e';

export interface ReadOptions {
  /** All four, unless given. Without `upc-a`, a UPC-A counts as the EAN-13 that starts with 0. */
  readonly formats?: readonly Format[];
  /** The most codes to report, those nearest the centre. There is no limit unless given, and 1 is quickest. */
  readonly limit?: number;
}

/** Why a barcode that was located could not be read. */
export type Trouble = 'too-blurred' | 'too-small' | 'too-dark' | 'glare' | 'cut-off';

export interface SymbolRead<Symbology = Format> {
  readonly symbology: Symbology;
  /** As printed: 13 digits for EAN-13, 12 for UPC-A, and 8 for EAN-8 and UPC-E. */
  readonly text: string;
  readonly outline: Outline;
  /** From 0 to 1. A reader reports only the symbols that it would stand by. */
  readonly confidence: number;
}

export interface Reading<Symbology = Format> {
  /** The one nearest the centre comes first. */
  readonly symbols: readonly SymbolRead<Symbology>[];
  /** When none could be read: what looks like a barcode, and what is wrong with it or with the whole picture. */
  readonly unread?: { readonly outline?: Outline; readonly trouble?: Trouble };
  /** On video: the bars that are being followed do not show in grey, so the next frame should be in colour. */
  readonly needsColour?: boolean;
}
