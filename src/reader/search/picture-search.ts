import { isDark, type Look, looksLikeBarcode } from '../judge/advice';
import { type Level, Pyramid } from '../locate/pyramid';
import { contains, offCentre, partOf, type Region } from '../locate/region';
import { RegionFinder } from '../locate/region-finder';
import type { GreyPicture } from '../picture';
import type { ReadOptions } from '../reading';
import type { Band } from '../sample/profile';
import { Effort } from './effort';
import type { RegionReader } from './region-reader';
import type { Fit } from './span-reader';
import { asWanted } from './wanted';

/** Buffers for a larger picture are let go, since it is a photo and the next will differ. */
const MOST_PIXELS_KEPT = 4e6;
const COARSE_PIXELS = 250_000;
const FINEST_PIXELS = 16e6;
/** One region may take this share of the effort that is left, so a parcel label cannot starve the code beside it. */
const REGION_SHARE = 0.6;
/** Once a code is read, only a region this convincing is worth trying for another. */
const SECOND_SYMBOL_SCORE = 10;

export interface Find {
  readonly fit: Fit;
  readonly confidence: number;
  /** The region, cut to the symbol's ends. */
  readonly place: Region;
  readonly band: Band;
}

export interface Failure {
  readonly region: Region;
  readonly look: Look;
  readonly fit: Fit | undefined;
}

export interface Search {
  /** The one nearest the centre comes first. */
  readonly finds: Find[];
  /** The regions that were tried in vain and look like barcodes, likeliest first. */
  readonly failures: Failure[];
  /** The closest of the fits that were not accepted. */
  closest?: Find;
  readonly isDark: boolean;
  effortLeft: number;
}

/** Where a frame's search starts. */
export interface Head {
  readonly place?: Region;
  readonly bands: readonly Band[];
}

/** Decides which regions of a picture are read, and in what order. */
export class PictureSearch {
  private readonly reader: RegionReader;
  private readonly finder = new RegionFinder();
  private pyramid = new Pyramid(0, 0);

  constructor(reader: RegionReader) {
    this.reader = reader;
  }

  search(picture: GreyPicture, effort: number, head: Head, options: ReadOptions): Search {
    const { width, height } = picture;
    const isKept = width * height <= MOST_PIXELS_KEPT;
    const isSameSize = this.pyramid.width === width && this.pyramid.height === height;
    const pyramid = isSameSize ? this.pyramid : new Pyramid(width, height);
    const finder = isKept ? this.finder : new RegionFinder();
    if (isKept) this.pyramid = pyramid;
    const levels = pyramid.build(picture.pixels);

    const search: Search = { finds: [], failures: [], isDark: isDark(levels), effortLeft: effort };
    const known: Region[] = [];
    for (const [index, round] of coarseToFine(levels).entries()) {
      const furthest = lastWanted(search.finds, options);
      if (search.effortLeft <= 0 || (furthest && leavesNoRoom(furthest.place, picture))) break;
      const regions = finder.find(round, picture, known);
      known.push(...regions);
      const queue = head.place ? startingFrom(head.place, regions, index === 0) : regions;
      this.readRegions(queue, levels, head.bands, search, options);
    }
    return search;
  }

  private readRegions(
    queue: Region[],
    levels: Level[],
    bands: readonly Band[],
    search: Search,
    options: ReadOptions,
  ): void {
    const { finds, failures } = search;
    const picture = levels[0]!;
    for (let region = queue.shift(); region && search.effortLeft > 0; region = queue.shift()) {
      if (finds.length > 0 && !mayHoldAnother(region, finds, picture, options)) continue;
      const effort = new Effort(REGION_SHARE * search.effortLeft);
      const { fit, confidence, band, look } = this.reader.read(levels, region, bands, effort);
      search.effortLeft -= effort.spent;
      if (look && looksLikeBarcode(region, look, fit)) failures.push({ region, look, fit });
      if (!fit) continue;
      const place = partOf(region, fit.start, fit.end);
      if (confidence === 0) {
        if (fit.misfit < (search.closest?.fit.misfit ?? 1)) search.closest = { fit, confidence, place, band };
        continue;
      }
      if (finds.some((earlier) => contains(earlier.place, place))) continue;
      finds.push({ fit, confidence, place, band });
      finds.sort((a, b) => offCentre(a.place, picture) - offCentre(b.place, picture));
      queue.unshift(...besides(region, fit));
    }
  }
}

/** The small levels together, then each larger one, which only a small barcode needs. */
function coarseToFine(levels: readonly Level[]): Level[][] {
  const pixelsOf = ({ width, height }: Level): number => width * height;
  const larger = levels.filter((level) => pixelsOf(level) > COARSE_PIXELS && pixelsOf(level) <= FINEST_PIXELS);
  return [levels.filter((level) => pixelsOf(level) <= COARSE_PIXELS), ...larger.reverse().map((level) => [level])];
}

/** Regions at the last place come first. That place is tried as it was too, since grain can hide it from the finder. */
function startingFrom(place: Region, regions: readonly Region[], isFirstRound: boolean): Region[] {
  const there = regions.filter((region) => contains(region, place));
  return [...there, ...(isFirstRound ? [place] : []), ...regions.filter((region) => !there.includes(region))];
}

/** Whether the symbol lies so near the centre that no other could lie nearer. */
function leavesNoRoom(place: Region, { width, height }: GreyPicture): boolean {
  return Math.hypot(place.x - width / 2, place.y - height / 2) < 0.6 * place.width;
}

/** The find that fills the caller's limit. Only a symbol nearer the centre is then of use. */
function lastWanted(finds: readonly Find[], options: ReadOptions): Find | undefined {
  return options.limit ? finds.filter(({ fit }) => asWanted(fit, options))[options.limit - 1] : undefined;
}

function mayHoldAnother(region: Region, finds: readonly Find[], picture: GreyPicture, options: ReadOptions): boolean {
  if (region.score < SECOND_SYMBOL_SCORE) return false;
  if (finds.some(({ place }) => contains(place, region) || contains(region, place))) return false;
  const furthest = lastWanted(finds, options);
  return !furthest || offCentre(region, picture) < offCentre(furthest.place, picture);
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
