import type { GreyPicture, Outline, Trouble } from '../../../domain/picture';
import type { Symbology } from '../../../domain/symbology';

export interface SymbolRead {
  readonly symbology: Symbology;
  /** As printed: 13 digits for EAN-13, 12 for UPC-A, 8 for EAN-8 and UPC-E, the content for the others. */
  readonly text: string;
  readonly outline: Outline;
  /** From 0 to 1. A reader reports only the symbols that it would stand by. */
  readonly confidence: number;
}

export interface Reading {
  /** The one nearest the centre comes first. */
  readonly symbols: readonly SymbolRead[];
  /** When none could be read: what looks like a barcode, and what is wrong with it or with the whole picture. */
  readonly unread?: { readonly outline?: Outline; readonly trouble?: Trouble };
}

/** Pictures in, codes out. A reader keeps no reference to the pixels, which the caller reuses. */
export interface PictureReader {
  /** Tries everything, and does not depend on earlier calls. */
  readPhoto(picture: GreyPicture): Reading;
  /** Is quick, and may build on the frames just before this one. */
  readFrame(picture: GreyPicture): Reading;
}
