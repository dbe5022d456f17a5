/** The names in the Shape Detection specification. */
export type BarcodeFormat =
  | SupportedFormat
  | 'aztec'
  | 'codabar'
  | 'code_128'
  | 'code_39'
  | 'code_93'
  | 'data_matrix'
  | 'itf'
  | 'pdf417'
  | 'qr_code'
  | 'unknown';

export type SupportedFormat = 'ean_13' | 'ean_8' | 'upc_a' | 'upc_e';

export interface BarcodeDetectorOptions {
  /** All that are supported, unless given. Without `upc_a`, a UPC-A is reported as the EAN-13 that starts with 0. */
  formats?: readonly BarcodeFormat[] | undefined;
  /** The most codes to report, those nearest the centre. There is no limit unless given, and 1 is quickest. */
  limit?: number | undefined;
}

/** Four bytes a pixel, row after row: red, green, blue and alpha. An `ImageData` is one. */
export interface Pixels {
  readonly data: Uint8ClampedArray | Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** Looked up by name, so that these declarations compile without the DOM library too. */
type InstanceOfGlobal<Name extends string> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Instance }
    ? Instance
    : never
  : never;

/** Any `ImageBitmapSource`, or plain pixels. Node takes only the pixels. */
export type BarcodeSource =
  | Pixels
  | InstanceOfGlobal<
      | 'Blob'
      | 'HTMLCanvasElement'
      | 'HTMLImageElement'
      | 'HTMLVideoElement'
      | 'ImageBitmap'
      | 'ImageData'
      | 'OffscreenCanvas'
      | 'SVGImageElement'
      | 'VideoFrame'
    >;

export interface Point2D {
  x: number;
  y: number;
}

/** A `DOMRectReadOnly`, or in Node an object with the same members. */
export interface BoundingBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
  toJSON(): Omit<BoundingBox, 'toJSON'>;
}

export interface DetectedBarcode {
  /** As printed: 13 digits for `ean_13`, 12 for `upc_a`, and 8 for `ean_8` and `upc_e`. */
  rawValue: string;
  format: SupportedFormat;
  /** Upright, round the corner points. */
  boundingBox: BoundingBox;
  /** The corners of the bars in the source's pixels, clockwise from the one nearest its top left. */
  cornerPoints: [Point2D, Point2D, Point2D, Point2D];
}
