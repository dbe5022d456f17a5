import type { GreyView } from '../colour/grey';
import { isDark, type Look, looksLikeBarcode } from '../judge/advice';
import { confidenceIn, LEAST_CONFIDENCE, mayBeFragment } from '../judge/verdict';
import { BarTracer } from '../locate/bar-tracer';
import { type Level, Pyramid } from '../locate/pyramid';
import { contains, partOf, pointAt, type Region } from '../locate/region';
import { RegionFinder } from '../locate/region-finder';
import type { ReadOptions } from '../reading';
import { BANDS } from '../sample/bands';
import type { Band } from '../sample/profile';
import { type Find, Finds } from './finds';
import type { RegionReader } from './region-reader';
import type { SharpSearch } from './sharp-search';
import type { Fit } from './span-reader';
import { Trial } from './trial';

/** Buffers for a larger picture are let go, since it is a photo and the next will differ. */
const MOST_PIXELS_KEPT = 4e6;
const COARSE_PIXELS = 150_000;
const FINEST_PIXELS = { coarse: 350_000, fine: 16e6, all: 16e6 } as const;
/** One region may take this share of the effort that is left, so a parcel label cannot starve the code beside it. */
const REGION_SHARE = 0.6;
/** What it takes to look at a region at all, which counts against the picture and not against the region. */
const LOOK_EFFORT = 1;
/** What the finder would give a sharp symbol, for the next frame to start from. */
const SHARP_SCORE = 30;

export interface Failure {
  readonly region: Region;
  readonly look: Look;
  readonly fit: Fit | undefined;
}

export interface Search {
  readonly finds: Finds;
  /** The regions that were tried in vain and look like barcodes, likeliest first. */
  readonly failures: Failure[];
  /** The closest of the fits that were not accepted. */
  closest?: Find;
  /** The pyramid, unless a sharp code made it needless. It is valid until the next search. */
  levels: readonly Level[];
  /** All that the locator found. */
  readonly regions: Region[];
  isDark: boolean;
  effortLeft: number;
}

/** How much a search may spend, and where it starts. */
export interface Plan {
  readonly effort: number;
  /** `coarse` leaves out the largest levels, and only `all` looks again for short bars and through grain. */
  readonly depth: 'coarse' | 'fine' | 'all';
  readonly place?: Region;
  readonly bands: readonly Band[];
}

/** Decides which regions of a picture are read, and in what order. */
export class PictureSearch {
  private readonly sharp: SharpSearch;
  private readonly reader: RegionReader;
  private readonly finder = new RegionFinder();
  private readonly tracer = new BarTracer();
  private pyramid = new Pyramid(0, 0);

  constructor(sharp: SharpSearch, reader: RegionReader) {
    this.sharp = sharp;
    this.reader = reader;
  }

  search(view: GreyView, plan: Plan, options: ReadOptions): Search {
    const finds = new Finds(view, options);
    const search: Search = { finds, failures: [], levels: [], regions: [], isDark: false, effortLeft: plan.effort };
    const sharp = this.sharp.search(view);
    if (sharp) {
      const place = { ...this.tracer.trace(view, sharp.line), score: SHARP_SCORE };
      finds.add({ fit: sharp.fit, confidence: confidenceIn(sharp.fit), place, bars: place, band: BANDS[0]! });
    }
    if (!finds.leaveNoRoom()) this.searchLevels(view, plan, search);
    return search;
  }

  private searchLevels(view: GreyView, plan: Plan, search: Search): void {
    const { width, height } = view;
    const isKept = width * height <= MOST_PIXELS_KEPT;
    const isSameSize = this.pyramid.width === width && this.pyramid.height === height;
    const pyramid = isSameSize ? this.pyramid : new Pyramid(width, height);
    const finder = isKept ? this.finder : new RegionFinder();
    if (isKept) this.pyramid = pyramid;
    search.levels = pyramid.build(view);
    search.isDark = isDark(search.levels);

    // Every scale gets a hasty look first, so that blinds and print cannot starve a small barcode.
    const trials: Trial[] = [];
    const tryHastily = (regions: readonly Region[], areStrips: boolean): void => {
      const fresh = regions.map((region) => new Trial(region, plan.bands, areStrips));
      search.regions.push(...regions);
      trials.push(...fresh);
      this.run(view, fresh, plan, search, true);
    };
    const rounds = coarseToFine(search.levels, FINEST_PIXELS[plan.depth]);
    for (const [index, round] of rounds.entries()) {
      const regions = finder.find(round, view, search.regions);
      tryHastily(plan.place ? startingFrom(plan.place, regions, index === 0) : regions, false);
      if (search.effortLeft <= 0 || search.finds.leaveNoRoom() || search.finds.dwarfRest(round[0]?.scale)) break;
    }
    const isStuck = (): boolean => plan.depth === 'all' && search.finds.all.length === 0 && search.effortLeft > 0;
    if (isStuck()) tryHastily(finder.findStrips(rounds.flat(), view, search.regions), true);
    if (isStuck()) tryHastily(finder.findFaint(rounds.flat(), view, search.regions), false);
    const putOff = trials.filter(({ isPutOff }) => isPutOff).sort((a, b) => b.effort.owed() - a.effort.owed());
    this.run(view, putOff, plan, search, false);
    for (const trial of trials) noteFailure(trial, search);
  }

  private run(view: GreyView, queue: Trial[], plan: Plan, search: Search, isHasty: boolean): void {
    for (let trial = queue.shift(); trial && search.effortLeft > 0; trial = queue.shift()) {
      const { region, effort } = trial;
      if (!search.finds.mayGainFrom(region)) continue;
      const spentBefore = effort.spent;
      effort.cap(REGION_SHARE * search.effortLeft);
      const read = this.reader.read(search.levels, trial, isHasty);
      search.effortLeft -= effort.spent - spentBefore + LOOK_EFFORT;
      if (!read || mayBeFragment(read.fit, region, search.regions)) continue;
      const { fit, band } = read;
      const place = partOf(region, fit.start, fit.end);
      const confidence = Math.max(LEAST_CONFIDENCE, confidenceIn(fit));
      if (search.finds.add({ fit, confidence, place, bars: this.barsOf(view, place, band), band })) {
        const neighbours = besides(region, fit).map((part) => new Trial(part, plan.bands));
        this.run(view, neighbours, plan, search, false);
      }
    }
  }

  /** Grain can stop the tracer at once, and the finder's rough height is then the better one. */
  private barsOf(view: GreyView, place: Region, band: Band): Region {
    const traced = this.tracer.trace(view, { ...place, ...pointAt(place, 0, band.offset * place.height) });
    return traced.height > 0.4 * place.height ? traced : place;
  }
}

function noteFailure({ region, look, closest }: Trial, search: Search): void {
  if (look && looksLikeBarcode(region, look, closest?.fit)) search.failures.push({ region, look, fit: closest?.fit });
  if (!closest || closest.fit.misfit >= (search.closest?.fit.misfit ?? 1)) return;
  if (mayBeFragment(closest.fit, region, search.regions)) return;
  const place = partOf(region, closest.fit.start, closest.fit.end);
  search.closest = { ...closest, confidence: 0, place, bars: place };
}

/** The small levels together, then each larger one, which only a small barcode needs. */
function coarseToFine(levels: readonly Level[], mostPixels: number): Level[][] {
  const pixelsOf = ({ width, height }: Level): number => width * height;
  const larger = levels.filter((level) => pixelsOf(level) > COARSE_PIXELS && pixelsOf(level) <= mostPixels);
  return [levels.filter((level) => pixelsOf(level) <= COARSE_PIXELS), ...larger.reverse().map((level) => [level])];
}

/** Regions at the last place come first. That place is tried as it was too, since grain can hide it from the finder. */
function startingFrom(place: Region, regions: readonly Region[], isFirstRound: boolean): Region[] {
  const there = regions.filter((region) => contains(region, place));
  return [...there, ...(isFirstRound ? [place] : []), ...regions.filter((region) => !there.includes(region))];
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
