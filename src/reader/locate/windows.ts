import type { Size } from '../picture';
import { contains, offCentre, partOf, type Region } from './region';

const LEAST_SCORE = 10;
const MOST_SPLIT = 5;
/** Each size of window is this share of the width before. */
const SHRINK = 0.58;
const SIZES = 2;
/** A window is left out unless it could be a symbol of the usual shape, with a pixel or so to a module. */
const FLATTEST = 0.3;
const NARROWEST_PIXELS = 75;
/** A window has only its sketch to speak for it. */
const HIGHEST_SCORE = 20;

/** A barcode's region can run on into blinds or the edges of its pack. These overlapping parts may show it alone. */
export function windowsInto(regions: readonly Region[], picture: Size): Region[] {
  const rank = (region: Region): number => region.score * (1 - offCentre(region, picture));
  const split: Region[] = [];
  for (const region of regions.toSorted((a, b) => rank(b) - rank(a))) {
    const isRepeat = split.some((other) => contains(other, region) && Math.abs(other.width / region.width - 1) < 0.2);
    if (region.score >= LEAST_SCORE && !isRepeat) split.push(region);
  }
  return split.slice(0, MOST_SPLIT).flatMap(windowsOf);
}

function windowsOf(region: Region): Region[] {
  const windows: Region[] = [];
  for (let size = 1; size <= SIZES; size++) {
    const width = region.width * SHRINK ** size;
    if (width < Math.max(region.height, NARROWEST_PIXELS)) break;
    if (region.height < FLATTEST * width) continue;
    for (let step = 0; step <= 2 * size; step++) {
      const from = ((region.width - width) * step) / (2 * size) - region.width / 2;
      windows.push({ ...partOf(region, from, from + width), score: Math.min(region.score, HIGHEST_SCORE) });
    }
  }
  return windows;
}
