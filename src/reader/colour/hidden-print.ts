import type { ColourPicture, Picture } from '../picture';

/** In pixels: the grid of probes, and the side of the patches in which they are counted. */
const PROBE_SPACING = 12;
const PATCH = 5 * PROBE_SPACING;
const PROBE_REACH = 4;
/** Levels of red, and how many times the change in grey that is. A red letter on black stays under this. */
const LEAST_RED_STEP = 24;
const RED_TO_GREY = 3.5;
/** A single border between two colours crosses too few of a patch's 25 probes. */
const FEWEST_HITS = 8;

function isStepInRedOnly({ data }: ColourPicture, from: number, to: number): boolean {
  const red = data[to]! - data[from]!;
  if (Math.abs(red) < LEAST_RED_STEP) return false;
  const grey = 0.3 * red + 0.59 * (data[to + 1]! - data[from + 1]!) + 0.11 * (data[to + 2]! - data[from + 2]!);
  return Math.abs(red) > RED_TO_GREY * Math.abs(grey);
}

/** Whether some patch is full of detail that shows by red light and hardly at all in grey. */
export function hasHiddenPrint(picture: Picture): boolean {
  if ('pixels' in picture) return false;
  const { width, height } = picture;
  const hits = new Uint8Array(Math.ceil(width / PATCH));
  for (let y = 0; y + PROBE_REACH < height; y += PROBE_SPACING) {
    if (y % PATCH === 0) hits.fill(0);
    // Each row starts a little further on, so that the probes cannot keep time with the bars.
    for (let x = (y / PROBE_SPACING) % 5; x + PROBE_REACH < width; x += PROBE_SPACING) {
      const at = 4 * (y * width + x);
      const isHit =
        isStepInRedOnly(picture, at, at + 4 * PROBE_REACH) ||
        isStepInRedOnly(picture, at, at + 4 * PROBE_REACH * width);
      if (isHit && ++hits[(x / PATCH) | 0]! >= FEWEST_HITS) return true;
    }
  }
  return false;
}
