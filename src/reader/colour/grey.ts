import type { ColourPicture, GreyPicture, Picture } from '../picture';

/** What red, green and blue each count for, in 256ths. */
export type Light = readonly [number, number, number];

export const WHITE_LIGHT: Light = [77, 150, 29];
/** A till sees by red light, so green or blue bars on red are a lawful print. */
export const RED_LIGHT: Light = [256, 0, 0];

/** A pixel a word, with red in the lowest byte. */
export function coloursOf({ data }: ColourPicture): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
}

/** Converts the pixels `from` to `to`. A barcode saved with a transparent background is meant for white paper. */
export function convertRun(colours: Int32Array, grey: Uint8Array, from: number, to: number, light: Light): void {
  // One product weighs both red and blue, and leaves their sum in its upper half.
  const redAndBlue = (light[0] << 16) | light[2];
  const green = light[1];
  for (let at = from; at < to; at++) {
    const colour = colours[at]!;
    const sum = (Math.imul(colour & 0xff00ff, redAndBlue) >>> 16) + Math.imul((colour >> 8) & 255, green);
    const value = (sum + 128) >> 8;
    grey[at] = colour >> 24 === -1 ? value : 255 - (Math.imul(255 - value, colour >>> 24) >> 8);
  }
}

/** Each result is valid until the next. */
export function greyConverter(): (picture: Picture, light?: Light) => GreyPicture {
  let pixels = new Uint8Array(0);
  return (picture, light = WHITE_LIGHT) => {
    if ('pixels' in picture) return picture;
    const { width, height } = picture;
    if (pixels.length !== width * height) pixels = new Uint8Array(width * height);
    convertRun(coloursOf(picture), pixels, 0, pixels.length, light);
    return { width, height, pixels };
  };
}
