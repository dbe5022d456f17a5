/** A place in a picture, as fractions of its width and height. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The corners of a barcode, in order round its edge. */
export type Outline = readonly Point[];

/** Why a barcode that was located could not be read. */
export type Trouble = 'too-blurred' | 'too-small' | 'too-dark' | 'glare' | 'cut-off';
