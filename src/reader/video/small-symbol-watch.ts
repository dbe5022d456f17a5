import { confidenceIn } from '../judge/verdict';
import { contains, isParallel, partOf, pointAt, type Region } from '../locate/region';
import type { Band, ProfileSampler } from '../sample/profile';
import { Effort } from '../search/effort';
import type { Search } from '../search/picture-search';
import type { RegionReader } from '../search/region-reader';
import { ProfileStack } from './profile-stack';

/** In pixels. A wider symbol has a pixel a module, and gains little. */
const WIDEST = 125;
const BAND: Band = { offset: 0, thickness: 0.6, shear: 1 };
const LEAST_STRAIGHTNESS = 0.85;
const LOWEST_SPAN_SCORE = -4;
/** The stack is read on every so many frames, and on every frame while it gives a code. */
const READ_EVERY = 3;
const STACK_EFFORT = 70;
/** After this many frames without a close fit, another patch of stripes gets its turn. */
const FRAMES_TO_SHOW_PROMISE = 9;
const CLOSE_MISFIT = 0.05;
const LEAST_MARGIN = 8;

/** Follows one small patch of bars from frame to frame, and reads the stack of its profiles. */
export class SmallSymbolWatch {
  private readonly sampler: ProfileSampler;
  private readonly stack = new ProfileStack();
  private readonly reader: RegionReader;
  private place: Region | undefined;
  /** The place that was last given up. */
  private dud: Region | undefined;
  private framesWithoutPromise = 0;
  private wasRead = false;

  constructor(sampler: ProfileSampler, reader: RegionReader) {
    this.sampler = sampler;
    this.reader = reader;
  }

  /** Adds a find to a search that has none, if this frame matches the stack and the stack can be read. */
  watch(search: Search): void {
    this.place = search.finds.all.length === 0 ? (this.follow(search) ?? this.begin(search)) : undefined;
    const { place, stack } = this;
    const isDue = place && (this.wasRead || (stack.count > READ_EVERY && stack.count % READ_EVERY === 0));
    this.wasRead = false;
    if (!isDue) return;
    const profile = stack.average();
    const fit = profile && this.reader.readProfile(profile, LOWEST_SPAN_SCORE, new Effort(STACK_EFFORT));
    if (fit && fit.misfit < CLOSE_MISFIT && fit.margin > LEAST_MARGIN) this.framesWithoutPromise = 0;
    if (this.framesWithoutPromise >= FRAMES_TO_SHOW_PROMISE) [this.dud, this.place] = [place, undefined];
    if (!fit || confidenceIn(fit) === 0) return;
    const bars = partOf(place, fit.start, fit.end);
    this.wasRead = search.finds.add({ fit, confidence: confidenceIn(fit), place: bars, bars, band: BAND });
  }

  private follow({ levels, regions }: Search): Region | undefined {
    const { place } = this;
    if (!place || levels.length === 0) return undefined;
    // The locator knows better where the bars are now, but the stack needs the same width and direction throughout.
    const seen = regions.find(
      (region) => region.width < WIDEST && isParallel(region, place) && contains(place, region),
    );
    const moved = seen ? { ...place, x: seen.x, y: seen.y } : place;
    const shift = this.stack.add(this.sampler.sample(levels, moved, BAND), positionOf(moved));
    this.framesWithoutPromise++;
    return shift === undefined ? undefined : { ...moved, ...pointAt(moved, shift, 0) };
  }

  private begin({ levels, regions }: Search): Region | undefined {
    const { dud } = this;
    this.stack.clear();
    this.framesWithoutPromise = 0;
    this.wasRead = false;
    const small = regions.filter(({ width }) => width < WIDEST);
    const afterDud = dud ? small.findLastIndex((region) => contains(dud, region)) + 1 : 0;
    for (const region of [...small.slice(afterDud), ...small.slice(0, afterDud)]) {
      const profile = this.sampler.sample(levels, region, BAND);
      if (profile.straightness < LEAST_STRAIGHTNESS) continue;
      this.stack.add(profile, positionOf(region));
      return region;
    }
    return undefined;
  }
}

/** In pixels, along the axis of the sensor that crosses the bars. */
function positionOf({ x, y, acrossX, acrossY }: Region): number {
  return Math.abs(acrossX) > Math.abs(acrossY) ? Math.sign(acrossX) * x : Math.sign(acrossY) * y;
}
