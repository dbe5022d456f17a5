/** One byte a pixel, row after row, 0 for black. */
export interface GreyPicture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The corners of a barcode in order round its edge, as fractions of the picture's width and height. */
export type Outline = readonly Point[];
