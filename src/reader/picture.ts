/** One byte a pixel, row after row, 0 for black. */
export interface GreyPicture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** Four bytes a pixel: red, green, blue and alpha. An `ImageData` is one. */
export interface ColourPicture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray | Uint8Array;
}

export type Picture = GreyPicture | ColourPicture;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The corners of a barcode in order round its edge, as fractions of the picture's width and height. */
export type Outline = readonly Point[];
