import type { ColourPicture } from '../picture';
import { classOf, inWords, refuseIfTooLarge } from './refusals';

type Unchecked = Partial<Record<keyof ColourPicture, unknown>>;

export function isBytes(data: unknown): data is Uint8Array | Uint8ClampedArray {
  return ['Uint8Array', 'Uint8ClampedArray'].includes(classOf(data));
}

/** The reader trusts its input, so `{ data, width, height }` is checked here. */
export function checkedPixels(source: unknown): ColourPicture {
  const given: Unchecked = Object(source);
  const { data } = given;
  if (data === undefined && given.width === undefined) {
    throw new TypeError(`detect takes an image source or { data, width, height }, not ${inWords(source)}.`);
  }
  const width = checkedSide('width', given.width);
  const height = checkedSide('height', given.height);
  refuseIfTooLarge({ width, height });
  if (!isBytes(data)) {
    throw new TypeError(`data must hold the pixels in a Uint8ClampedArray or a Uint8Array, not ${inWords(data)}.`);
  }
  if (data.length !== 4 * width * height) {
    throw new TypeError(
      `data has a length of ${data.length}, but ${width} × ${height} RGBA pixels take ${4 * width * height} bytes.`,
    );
  }
  return { data, width, height };
}

function checkedSide(name: string, side: unknown): number {
  if (typeof side === 'number' && Number.isInteger(side) && side >= 0) return side;
  throw new TypeError(`${name} must be a whole number of pixels, not ${inWords(side)}.`);
}
