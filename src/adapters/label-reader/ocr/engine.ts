/** RGBA, row after row. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** Three planes: blue, green and red. */
export interface Planes {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

/** The two networks of PP-OCR. */
export interface Engine {
  /** For each pixel, how likely it is to lie in the core of a line of text. Both sides are multiples of 32. */
  detect(picture: Planes): Promise<Float32Array>;
  /** For each step along a line 32 or 48 pixels high, how likely each class of the alphabet is. */
  recognise(line: Planes): Promise<Float32Array>;
}
