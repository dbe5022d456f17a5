import type { Size } from '../picture';

const MOST_MEGAPIXELS = 100;

/** The name of a value's built-in class. Unlike `instanceof`, it knows a value from another frame. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function inWords(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  return Object(value) === value ? `a value of type ${classOf(value)}` : String(value);
}

export function invalidState(message: string): DOMException {
  return new DOMException(message, 'InvalidStateError');
}

export function refuseIfTooLarge({ width, height }: Size): void {
  if (width * height <= MOST_MEGAPIXELS * 1e6) return;
  throw new TypeError(
    `The picture is too large: ${width} × ${height} is past the limit of ${MOST_MEGAPIXELS} megapixels.`,
  );
}
