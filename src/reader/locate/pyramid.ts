import { EVEN_BYTES, type GreyView } from '../colour/grey';
import { clamp } from '../maths/smoothing';
import type { GreyPicture } from '../picture';

/** A level smaller than this cannot hold a barcode. */
const SMALLEST_LONG_SIDE = 56;
const SMALLEST_SHORT_SIDE = 16;
/** A colour picture's full-size level is converted in squares of this side, as they are needed. */
const TILE = 32;
const SMALL_PIXELS = 350_000;

/** The picture at one scale. */
export interface Level extends GreyPicture {
  /** Pixels of the original to one pixel of this level. */
  readonly scale: number;
  /** Where present, it must be called for a box before the pixels in it are read. */
  readonly reveal?: (left: number, top: number, right: number, bottom: number) => void;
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
  private converted: Uint8Array | undefined;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    for (let shift = 1; fitsBarcode(width >> shift, height >> shift); shift++) {
      const pixels = new Uint8Array((width >> shift) * (height >> shift));
      this.halves.push({ width: width >> shift, height: height >> shift, pixels, scale: 1 << shift });
    }
  }

  /** Finest first. The result is valid until the next call. */
  build(view: GreyView): Level[] {
    const { width, height } = this;
    if (!fitsBarcode(width, height)) return [];
    const levels = [view.ready ? { width, height, pixels: view.ready, scale: 1 } : this.onDemand(view), ...this.halves];
    // A small picture will be searched at full size in any case, and is halved more quickly once it is grey.
    const isSmall = width * height <= SMALL_PIXELS;
    if (isSmall) levels[0]!.reveal?.(0, 0, width, height);
    for (let index = 1; index < levels.length; index++) {
      if (levels[index - 1]!.reveal && !isSmall) view.halveInto(levels[index]!);
      else halve(levels[index - 1]!, levels[index]!);
    }
    return levels;
  }

  private onDemand(view: GreyView): Level {
    const { width, height } = this;
    this.converted ??= new Uint8Array(width * height);
    const pixels = this.converted;
    const words = wordsOf({ width, height, pixels });
    const columns = Math.ceil(width / TILE);
    const isDone = new Uint8Array(columns * Math.ceil(height / TILE));
    const tileAt = (place: number, size: number): number => (clamp(place, 0, size - 1) / TILE) | 0;
    const reveal = (left: number, top: number, right: number, bottom: number): void => {
      const [firstColumn, lastColumn] = [tileAt(left, width), tileAt(right, width)];
      for (let row = tileAt(top, height); row <= tileAt(bottom, height); row++) {
        const tiles = isDone.subarray(row * columns, row * columns + lastColumn + 1);
        const first = tiles.indexOf(0, firstColumn);
        if (first < 0) continue;
        const end = Math.min(width, (tiles.lastIndexOf(0) + 1) * TILE);
        for (let y = row * TILE; y < Math.min(height, (row + 1) * TILE); y++) {
          view.convert(y * width + first * TILE, y * width + end, words);
        }
        tiles.fill(1, first);
      }
    };
    return { width, height, pixels, scale: 1, reveal };
  }
}

function fitsBarcode(width: number, height: number): boolean {
  return Math.max(width, height) >= SMALLEST_LONG_SIDE && Math.min(width, height) >= SMALLEST_SHORT_SIDE;
}
