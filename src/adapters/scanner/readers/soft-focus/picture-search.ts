import type { GreyPicture } from '../../../../domain/picture';
import { looksLikeBarcode } from './advice';
import { Pyramid } from './pyramid';
import { contains, offCentre, partOf, type Region } from './region';
import { RegionFinder } from './region-finder';
import type { Attempt, RegionReader } from './region-reader';
import type { Effort, Fit } from './span-reader';

/** Buffers for a larger picture are let go, since it is a photo and the next will differ. */
const MOST_PIXELS_KEPT = 4e6;
/** Once a code is read, only a region this convincing is worth trying for one nearer the centre. */
const SECOND_SYMBOL_SCORE = 10;

export interface Find {
  readonly fit: Fit;
  readonly confidence: number;
  /** The region, cut to the symbol's ends. */
  readonly place: Region;
}

export interface Search {
  /** The one nearest the centre comes first. */
  readonly finds: readonly Find[];
  /** The regions that were tried in vain and look like barcodes, likeliest first. */
  readonly failures: readonly (Attempt & { readonly region: Region })[];
}

/** Decides which regions of a picture are read, and in what order. */
export class PictureSearch {
  private readonly finder = new RegionFinder();
  private readonly reader: RegionReader;
  private pyramid = new Pyramid(0, 0);

  constructor(reader: RegionReader) {
    this.reader = reader;
  }

  /** `lastPlace` is tried first. `turn` varies the bands from one frame to the next. */
  search(picture: GreyPicture, effort: Effort, turn: number, lastPlace?: Region): Search {
    const { width, height } = picture;
    const isSameSize = this.pyramid.width === width && this.pyramid.height === height;
    const pyramid = isSameSize ? this.pyramid : new Pyramid(width, height);
    if (width * height <= MOST_PIXELS_KEPT) this.pyramid = pyramid;
    const levels = pyramid.build(picture.pixels);
    const queue = this.finder.find(levels);
    const seenAgain = lastPlace && queue.findIndex((region) => contains(region, lastPlace));
    if (seenAgain !== undefined && seenAgain > 0) queue.unshift(...queue.splice(seenAgain, 1));

    const finds: Find[] = [];
    const failures: Search['failures'][number][] = [];
    for (let region = queue.shift(); region && effort.left > 0; region = queue.shift()) {
      if (finds[0] && !mayBeNearer(region, finds[0].place, picture)) continue;
      const attempt = this.reader.read(levels, region, effort, turn);
      const { fit, confidence } = attempt;
      if (fit && confidence > 0) {
        const place = partOf(region, fit.start, fit.end);
        if (finds.some((earlier) => contains(earlier.place, place))) continue;
        finds.push({ fit, confidence, place });
        finds.sort((a, b) => offCentre(a.place, picture) - offCentre(b.place, picture));
        queue.unshift(...besides(region, fit));
      } else if (looksLikeBarcode(region, attempt.look, fit)) {
        failures.push({ ...attempt, region });
      }
    }
    return { finds, failures };
  }
}

function mayBeNearer(region: Region, place: Region, picture: GreyPicture): boolean {
  if (region.score < SECOND_SYMBOL_SCORE || contains(place, region) || contains(region, place)) return false;
  return offCentre(region, picture) < offCentre(place, picture);
}

/** What is left of a region on each side of a symbol, where there is room for another. */
function besides(region: Region, { start, end }: Fit): Region[] {
  const [left, right] = [Math.min(start, end), Math.max(start, end)];
  const room = 0.6 * (right - left);
  return [
    ...(left + region.width / 2 > room ? [partOf(region, -region.width / 2, left)] : []),
    ...(region.width / 2 - right > room ? [partOf(region, right, region.width / 2)] : []),
  ];
}
