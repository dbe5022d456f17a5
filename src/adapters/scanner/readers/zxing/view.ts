import { BinaryBitmap, HybridBinarizer, RGBLuminanceSource } from '@zxing/library';
import type { GreyPicture, Point } from '../../../../reader/picture';

/** The library reads only along rows or outwards from the centre, so it is shown the picture in several ways. */
export interface View {
  /** The part shown, as fractions of the picture. */
  readonly left: number;
  readonly top: number;
  readonly size: number;
  /** Rows and columns change places. */
  readonly transposed: boolean;
  readonly longestSide: number;
}

export interface RenderedView {
  readonly bitmap: BinaryBitmap;
  toPicturePoint(x: number, y: number): Point;
}

export function renderView(picture: GreyPicture, view: View): RenderedView {
  const step = Math.ceil((Math.max(picture.width, picture.height) * view.size) / view.longestSide);
  const columns = Math.floor((picture.width * view.size) / step);
  const rows = Math.floor((picture.height * view.size) / step);
  const origin = Math.floor(picture.height * view.top) * picture.width + Math.floor(picture.width * view.left);
  const [width, height] = view.transposed ? [rows, columns] : [columns, rows];
  const [alongRow, alongColumn] = view.transposed ? [step * picture.width, step] : [step, step * picture.width];
  // Each sample averages two pixels of its block, which keeps thin bars from aliasing away.
  const diagonal = (step >> 1) * (picture.width + 1);
  const source = picture.pixels;
  const pixels = new Uint8ClampedArray(width * height);
  for (let y = 0; y < height; y++) {
    const start = origin + y * alongColumn;
    if (alongRow === 1) {
      pixels.set(source.subarray(start, start + width), y * width);
      continue;
    }
    for (let x = 0, from = start; x < width; x++, from += alongRow) {
      pixels[y * width + x] = (source[from]! + source[from + diagonal]!) >> 1;
    }
  }
  return {
    bitmap: new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(pixels, width, height))),
    toPicturePoint: (x: number, y: number): Point => ({
      x: view.left + ((view.transposed ? y : x) * step) / picture.width,
      y: view.top + ((view.transposed ? x : y) * step) / picture.height,
    }),
  };
}
