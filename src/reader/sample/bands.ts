import type { Band } from './profile';

/** Thick bands beat noise; thin ones slip between creases and glare. */
export const BANDS: readonly Band[] = [
  { offset: 0, thickness: 0.35, shear: 1 },
  { offset: -0.27, thickness: 0.25, shear: 0.5 },
  { offset: 0.27, thickness: 0.25, shear: 0.5 },
  { offset: 0, thickness: 0.8, shear: 1 },
  { offset: -0.42, thickness: 0.08, shear: 0.5 },
  { offset: 0.42, thickness: 0.08, shear: 0.5 },
  { offset: -0.13, thickness: 0.08, shear: 1 },
  { offset: 0.13, thickness: 0.08, shear: 0.5 },
  { offset: 0.33, thickness: 0.06, shear: 0.5 },
  { offset: -0.33, thickness: 0.06, shear: 1 },
  { offset: 0.52, thickness: 0.06, shear: 0.5 },
  { offset: -0.52, thickness: 0.06, shear: 0.5 },
  // A pen's stroke darkens each space over only part of its height.
  { offset: 0, thickness: 0.8, shear: 1, lightness: 0.75 },
];

/** A frame has time for only a few bands. One comes first every time, and the others take turns to follow it. */
export function bandsInTurn(first: Band, turn: number): Band[] {
  const others = BANDS.filter((band) => band !== first);
  return [first, ...others.map((_, index) => others[(turn + index) % others.length]!)];
}
