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

export type NeuralNet = (planes: Planes) => Promise<Float32Array>;

/** The two networks of PP-OCR. */
export interface Engine {
  /** For each pixel, how likely it is to lie in the core of a line of text. Both sides are multiples of 32. */
  readonly detect: NeuralNet;
  /** For each step along a line 32 or 48 pixels high, how likely each class of the alphabet is. */
  readonly recognise: NeuralNet;
  /** How many more lines it can take on beside the one that is waited for. */
  readonly linesAhead?: () => number;
}
