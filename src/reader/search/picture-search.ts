import type { GreyView } from '../colour/grey';
import type { Fit } from '../decode/fit';
import { isDark } from '../judge/advice';
import { confidenceIn, LEAST_CONFIDENCE, mayBeFragment } from '../judge/verdict';
import type { Workspace } from '../kernels/workspace';
import { BarTracer } from '../locate/bar-tracer';
import { type Level, Pyramid } from '../locate/pyramid';
import { partOf, pointAt, type Region } from '../locate/region';
import { RegionFinder } from '../locate/region-finder';
import { windowsInto } from '../locate/windows';
import type { ReadOptions } from '../reading';
import { BANDS } from '../sample/bands';
import type { Band } from '../sample/profile';
import { isConvincing } from './allowance';
import { Finds } from './finds';
import type { RegionReader } from './region-reader';
import type { SharpSearch } from './sharp-search';
import { Trial } from './trial';

export const MOST_SEARCHED_PIXELS = 16e6;
const COARSE_PIXELS = 150_000;

/** One region may take this share of the effort that is left, so a parcel label cannot starve the code beside it. */
const REGION_SHARE = 0.6;
/** What it takes to look at a region at all, which counts against the picture and not against the region. */
const LOOK_EFFORT = 1;
/** What the finder would give a sharp symbol, for the next frame to start from. */
const SHARP_SCORE = 30;

export interface Search {
  readonly finds: Finds;
  /** Every region that was looked at, likeliest first. */
  readonly trials: Trial[];
  /** The pyramid, unless a sharp code made it needless. It is valid until the next search. */
  levels: readonly Level[];
  /** All that the locator found. */
  readonly regions: Region[];
  isDark: boolean;
  effortLeft: number;
}

/** How much a search may spend, and where it starts. */
export interface Plan {
  /** In the units of `Effort`. */
  readonly effort: number;
  /** Larger levels are left out. */
  readonly finestPixels: number;
  /** Whether to look again, for short bars, through grain and in parts of regions, when nothing was read. */
  readonly isThorough: boolean;
  /** What to try in a round, given what the locator found in it. */
  readonly choose?: (regions: Region[], round: number) => Region[];
  readonly bands: readonly Band[];
}

/** Decides which regions of a picture are read, and in what order. */
export class PictureSearch {
  private readonly sharp: SharpSearch;
  private readonly reader: RegionReader;
  private readonly finder: RegionFinder;
  private readonly tracer = new BarTracer();
  private readonly pyramid: Pyramid;

  constructor(sharp: SharpSearch, reader: RegionReader, workspace: Workspace) {
    this.pyramid = new Pyramid(workspace);
    this.finder = new RegionFinder(workspace);
    this.sharp = sharp;
    this.reader = reader;
  }

  search(view: GreyView, plan: Plan, options: ReadOptions): Search {
    const finds = new Finds(view, options);
    const search: Search = { finds, trials: [], levels: [], regions: [], isDark: false, effortLeft: plan.effort };
    const sharp = this.sharp.search(view);
    if (sharp) {
      const place = { ...this.tracer.trace(view, sharp.line), score: SHARP_SCORE };
      finds.add({ fit: sharp.fit, confidence: confidenceIn(sharp.fit), place, bars: place, band: BANDS[0]! });
    }
    if (!finds.leaveNoRoom()) this.searchLevels(view, plan, search);
    return search;
  }

  private searchLevels(view: GreyView, plan: Plan, search: Search): void {
    const { pyramid, finder } = this;
    search.levels = pyramid.build(view);
    search.isDark = isDark(search.levels);

    // Every scale gets a hasty look first, so that blinds and print cannot starve a small barcode.
    const { trials } = search;
    const tryHastily = (regions: readonly Region[], areStrips: boolean): void => {
      const fresh = regions.map((region) => new Trial(region, plan.bands, areStrips));
      search.regions.push(...regions);
      trials.push(...fresh);
      this.run(view, fresh, plan, search, true);
    };
    const rounds = coarseToFine(search.levels, plan.finestPixels);
    for (const [index, round] of rounds.entries()) {
      const regions = finder.find(round, view, search.regions);
      tryHastily(plan.choose?.(regions, index) ?? regions, false);
      if (search.effortLeft <= 0 || search.finds.leaveNoRoom() || search.finds.dwarfRest(round[0]?.scale)) break;
    }
    const isStuck = (): boolean => plan.isThorough && search.finds.all.length === 0 && search.effortLeft > 0;
    if (isStuck()) tryHastily(finder.findStrips(rounds.flat(), view, search.regions), true);
    if (isStuck()) tryHastily(finder.findFaint(rounds.flat(), view, search.regions), false);
    const takeUp = (): void => {
      const putOff = trials.filter(({ isPutOff }) => isPutOff).sort((a, b) => b.region.score - a.region.score);
      this.run(view, putOff, plan, search, false);
    };
    takeUp();
    if (isStuck()) {
      tryHastily(windowsInto(search.regions, view), true);
      takeUp();
    }
  }

  private run(view: GreyView, queue: Trial[], plan: Plan, search: Search, isHasty: boolean): void {
    for (let trial = queue.shift(); trial && search.effortLeft > 0; trial = queue.shift()) {
      const { region, effort } = trial;
      if (!search.finds.mayGainFrom(region)) continue;
      if (!isHasty && search.finds.fillLimit() && !isConvincing(trial)) continue;
      const spentBefore = effort.spent;
      effort.cap(REGION_SHARE * search.effortLeft);
      const read = this.reader.read(search.levels, trial, isHasty, search.trials);
      search.effortLeft -= effort.spent - spentBefore + LOOK_EFFORT;
      if (!read || mayBeFragment(read.fit, region, search.regions)) continue;
      const { fit, band } = read;
      const place = partOf(region, fit.start, fit.end);
      const confidence = Math.max(LEAST_CONFIDENCE, confidenceIn(fit));
      if (search.finds.add({ fit, confidence, place, bars: this.barsOf(view, place, band), band })) {
        const neighbours = besides(region, fit).map((part) => new Trial(part, plan.bands));
        this.run(view, neighbours, plan, search, true);
      }
    }
  }

  /** Grain can stop the tracer at once, and the finder's rough height is then the better one. */
  private barsOf(view: GreyView, place: Region, band: Band): Region {
    const traced = this.tracer.trace(view, { ...place, ...pointAt(place, 0, band.offset * place.height) });
    return traced.height > 0.4 * place.height ? traced : place;
  }
}

/** The small levels together, then each larger one, which only a small barcode needs. */
function coarseToFine(levels: readonly Level[], mostPixels: number): Level[][] {
  const pixelsOf = ({ width, height }: Level): number => width * height;
  const larger = levels.filter((level) => pixelsOf(level) > COARSE_PIXELS && pixelsOf(level) <= mostPixels);
  return [levels.filter((level) => pixelsOf(level) <= COARSE_PIXELS), ...larger.reverse().map((level) => [level])];
}

/** What is left of a region on each side of a symbol, where there is room for another. */
function besides(region: Region, { start, end }: Fit): Region[] {
  const left = Math.min(start, end);
  const right = Math.max(start, end);
  const room = 0.6 * (right - left);
  return [
    ...(left + region.width / 2 > room ? [partOf(region, -region.width / 2, left)] : []),
    ...(region.width / 2 - right > room ? [partOf(region, right, region.width / 2)] : []),
  ];
}
