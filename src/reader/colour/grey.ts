import type { GreyPicture, Picture } from '../picture';

/** What red, green and blue each count for, in 64ths. */
export type Light = readonly [number, number, number];

const WHITE_LIGHT: Light = [19, 38, 7];
/** A till sees by red light, so green or blue bars on red are a lawful print. */
export const RED_LIGHT: Light = [64, 0, 0];
export const EVEN_BYTES = 0x00ff00ff;

/** A picture's grey values under some light, worked out only where they are asked for. */
export class GreyView {
  readonly width: number;
  readonly height: number;
  /** The pixels of a picture that is grey already. */
  readonly ready: Uint8Array | undefined;
  /** Otherwise a pixel a word, with red in the lowest byte. */
  private readonly colours: Int32Array;
  private readonly bytes: Uint8Array;
  /** One product weighs both red and blue, and leaves their sum in its upper half. */
  private readonly redAndBlue: number;
  private readonly green: number;

  constructor(picture: Picture, light: Light = WHITE_LIGHT) {
    this.width = picture.width;
    this.height = picture.height;
    this.ready = 'pixels' in picture ? picture.pixels : undefined;
    this.colours = 'pixels' in picture ? new Int32Array(0) : wordsIn(picture.data);
    this.bytes = this.ready ?? new Uint8Array(this.colours.buffer, this.colours.byteOffset, this.colours.byteLength);
    this.redAndBlue = (light[0] << 16) | light[2];
    this.green = light[1];
  }

  /** `index` counts pixels row after row. */
  at(index: number): number {
    return this.ready ? this.ready[index]! : greyOf(this.colours[index]!, this.redAndBlue, this.green);
  }

  /** Writes `count` pixels, `stride` apart, each as its mean with the one `beside` it. Colour is seen by one channel. */
  copyLine(from: number, stride: number, beside: number, count: number, values: Float64Array): void {
    const { bytes } = this;
    const size = this.ready ? 1 : 4;
    const step = size * stride;
    const next = size * beside;
    let at = size * from + (this.ready || this.green === 0 ? 0 : 1);
    for (let index = 0; index < count; index++, at = (at + step) | 0)
      values[index] = (bytes[at]! + bytes[at + next]!) * 0.5;
  }

  /** Of a colour picture: writes the pixels `from` to `to` to the same places in `grey`. */
  convert(from: number, to: number, grey: DataView): void {
    const { colours, redAndBlue, green } = this;
    let at = from | 0;
    for (; at + 4 <= to; at = (at + 4) | 0) {
      const a = colours[at]!;
      const b = colours[(at + 1) | 0]!;
      const c = colours[(at + 2) | 0]!;
      const d = colours[(at + 3) | 0]!;
      if ((a & b & c & d) >> 24 !== -1) break;
      const left = weigh(a, redAndBlue, green) | (weigh(b, redAndBlue, green) << 8);
      const right = weigh(c, redAndBlue, green) | (weigh(d, redAndBlue, green) << 8);
      grey.setInt32(at, left | (right << 16), true);
    }
    for (; at < to; at++) grey.setUint8(at, greyOf(colours[at]!, redAndBlue, green));
  }

  /** Of a colour picture: writes the mean of each 2×2 block, which is weighed once and not four times. */
  halveInto({ width: columns, height: rows, pixels }: GreyPicture): void {
    const { colours, width, redAndBlue, green } = this;
    for (let row = 0; row < rows; row++) {
      const end = (row + 1) * columns;
      for (let to = row * columns, from = 2 * row * width; to < end; to = (to + 1) | 0, from = (from + 2) | 0) {
        const a = colours[from]!;
        const b = colours[(from + 1) | 0]!;
        const c = colours[(from + width) | 0]!;
        const d = colours[(from + width + 1) | 0]!;
        if ((a & b & c & d) >> 24 === -1) {
          const outer = ((a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES)) | 0;
          // What is left of the plain sum is green, and alpha in the top byte.
          const greens = (((a + b + c + d - outer) | 0) >> 8) & 1023;
          pixels[to] = (((Math.imul(outer, redAndBlue) >>> 16) + Math.imul(greens, green) + 128) | 0) >> 8;
        } else {
          pixels[to] = (this.at(from) + this.at(from + 1) + this.at(from + width) + this.at(from + width + 1) + 2) >> 2;
        }
      }
    }
  }
}

function wordsIn(data: Uint8ClampedArray | Uint8Array): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
}

function weigh(colour: number, redAndBlue: number, green: number): number {
  return (Math.imul(colour & 0xff00ff, redAndBlue) + Math.imul(colour & 0xff00, green << 8) + 0x200000) >> 22;
}

/** A barcode saved with a transparent background is meant for white paper. */
function greyOf(colour: number, redAndBlue: number, green: number): number {
  const grey = weigh(colour, redAndBlue, green);
  return colour >> 24 === -1 ? grey : 255 - (Math.imul(255 - grey, colour >>> 24) >> 8);
}

/** Converts whole pictures. Each result is valid until the next. */
export function greyConverter(): (picture: Picture) => GreyPicture {
  let pixels = new Uint8Array(0);
  return (picture) => {
    if ('pixels' in picture) return picture;
    const { width, height } = picture;
    if (pixels.length !== width * height) pixels = new Uint8Array(width * height);
    new GreyView(picture).convert(0, pixels.length, new DataView(pixels.buffer));
    return { width, height, pixels };
  };
}
