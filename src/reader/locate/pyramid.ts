import type { GreyPicture } from '../picture';

/** A level smaller than this cannot hold a barcode. */
const SMALLEST_LONG_SIDE = 56;
const SMALLEST_SHORT_SIDE = 16;
export const EVEN_BYTES = 0x00ff00ff;

/** The picture at one scale. */
export interface Level extends GreyPicture {
  /** Pixels of the original to one pixel of this level. */
  readonly scale: number;
}

/** Lets a loop take four pixels at a time, wherever a row begins. */
export function wordsOf({ pixels }: GreyPicture): DataView {
  return new DataView(pixels.buffer, pixels.byteOffset, pixels.byteLength);
}

function halve(source: GreyPicture, half: GreyPicture): void {
  const { width, pixels } = source;
  const [words, halfWords] = [wordsOf(source), wordsOf(half)];
  for (let y = 0; y < half.height; y++) {
    let from = 2 * y * width;
    let to = y * half.width;
    const end = to + half.width;
    for (; to + 4 <= end; to += 4, from += 8) {
      const left = twoMeans(words.getInt32(from, true), words.getInt32(from + width, true));
      const right = twoMeans(words.getInt32(from + 4, true), words.getInt32(from + width + 4, true));
      halfWords.setInt32(to, left | (right << 16), true);
    }
    for (; to < end; to++, from += 2) {
      half.pixels[to] =
        (pixels[from]! + pixels[from + 1]! + pixels[from + width]! + pixels[from + width + 1]! + 2) >> 2;
    }
  }
}

/** The means of the two 2×2 blocks in two words, as two bytes. */
function twoMeans(top: number, bottom: number): number {
  const sums =
    (top & EVEN_BYTES) + ((top >> 8) & EVEN_BYTES) + (bottom & EVEN_BYTES) + ((bottom >> 8) & EVEN_BYTES) + 0x20002;
  return ((sums >> 2) & 0xff) | ((sums >> 10) & 0xff00);
}

/** Halves a picture again and again, in buffers that serve every picture of one size. */
export class Pyramid {
  readonly width: number;
  readonly height: number;
  private readonly halves: Level[] = [];

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    for (let shift = 1; fitsBarcode(width >> shift, height >> shift); shift++) {
      const pixels = new Uint8Array((width >> shift) * (height >> shift));
      this.halves.push({ width: width >> shift, height: height >> shift, pixels, scale: 1 << shift });
    }
  }

  /** Finest first. The result is valid until the next call. */
  build(pixels: Uint8Array): Level[] {
    if (!fitsBarcode(this.width, this.height)) return [];
    const levels = [{ width: this.width, height: this.height, pixels, scale: 1 }, ...this.halves];
    for (let index = 1; index < levels.length; index++) halve(levels[index - 1]!, levels[index]!);
    return levels;
  }
}

function fitsBarcode(width: number, height: number): boolean {
  return Math.max(width, height) >= SMALLEST_LONG_SIDE && Math.min(width, height) >= SMALLEST_SHORT_SIDE;
}
