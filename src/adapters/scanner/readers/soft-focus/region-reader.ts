import { type Look, lookAt } from './advice';
import type { Layout } from './layouts';
import { LinePool } from './line-pool';
import { type Band, type Profile, ProfileSampler } from './profile';
import type { Level } from './pyramid';
import type { Region } from './region';
import type { Effort, Fit, SpanReader } from './span-reader';
import { type Span, SpanFinder } from './spans';
import { confidenceIn } from './verdict';

/** Thick bands beat noise; thin ones slip between creases and glare. */
const BANDS: readonly Band[] = [
  { offset: 0, thickness: 0.35 },
  { offset: -0.27, thickness: 0.25 },
  { offset: 0.27, thickness: 0.25 },
  { offset: 0, thickness: 0.8 },
  { offset: -0.42, thickness: 0.08 },
  { offset: 0.42, thickness: 0.08 },
  { offset: -0.13, thickness: 0.08 },
  { offset: 0.13, thickness: 0.08 },
  { offset: 0.33, thickness: 0.06 },
  { offset: -0.33, thickness: 0.06 },
  { offset: 0.52, thickness: 0.06 },
  { offset: -0.52, thickness: 0.06 },
];
/** A fit this close shows that the region holds a symbol, so every band is worth trying. */
const PROMISING_MISFIT = 0.09;
/** Otherwise a region gets one band for each so many points of its score. */
const SCORE_PER_BAND = 6;

const BAND_EFFORT = 3;

export interface Attempt {
  /** The fit that was accepted, or else the closest. */
  readonly fit: Fit | undefined;
  /** 0 unless it was accepted. */
  readonly confidence: number;
  readonly look: Look;
}

/** Tries one band of a region after another, singly and pooled, until a code can be stood by. */
export class RegionReader {
  private readonly sampler = new ProfileSampler();
  private readonly pool = new LinePool();
  private readonly spanFinder: SpanFinder;
  private readonly spanReader: SpanReader;

  constructor(layouts: readonly Layout[], spanReader: SpanReader) {
    this.spanFinder = new SpanFinder(layouts);
    this.spanReader = spanReader;
  }

  /** The middle band always comes first; `turn` says which of the others follows. */
  read(levels: readonly Level[], region: Region, effort: Effort, turn: number): Attempt {
    let closest: Fit | undefined;
    let look: Look | undefined;
    this.pool.clear();
    for (let tried = 0; ; tried++) {
      const index = tried === 0 ? 0 : 1 + ((turn + tried - 1) % (BANDS.length - 1));
      // The shear is an estimate that neighbouring print can spoil, so most bands trust only half of it.
      const shear = index % 3 === 0 ? region.shear : region.shear / 2;
      const profile = this.sampler.sample(levels, { ...region, shear }, BANDS[index]!);
      const spans = this.spanFinder.find(profile);
      look ??= lookAt(profile, this.spanFinder.edges, spans[0]);
      effort.left -= BAND_EFFORT;

      let fit = this.readSpans(profile, spans, effort);
      if (fit && fit.misfit < (closest?.misfit ?? 1)) closest = fit;
      if (fit && confidenceIn(fit) === 0 && fit.layout === closest?.layout) fit = this.readPooled(fit, effort);
      if (fit && confidenceIn(fit) > 0) return { fit, confidence: confidenceIn(fit), look };

      const isPromising = closest !== undefined && closest.misfit < PROMISING_MISFIT;
      const bands = Math.min(BANDS.length, isPromising ? BANDS.length : region.score / SCORE_PER_BAND);
      if (effort.left <= 0 || tried + 1 >= bands) return { fit: closest, confidence: 0, look };
    }
  }

  private readSpans(profile: Profile, spans: readonly Span[], effort: Effort): Fit | undefined {
    let closest: Fit | undefined;
    for (const span of spans) {
      const fit = this.spanReader.read(profile, span, effort);
      if (!fit) continue;
      if (fit.layout.name === 'ean-13' && confidenceIn(fit) > 0) return fit;
      // A short code must also beat every other reading of the band.
      if (fit.misfit < (closest?.misfit ?? 1)) closest = fit;
    }
    return closest;
  }

  /** Adds a fit's line to those of the earlier bands, and fits their average in its place. */
  private readPooled(fit: Fit, effort: Effort): Fit | undefined {
    if (fit.misfit > PROMISING_MISFIT) return undefined;
    this.pool.add(fit.layout, fit.quiet, fit.straightened, 1);
    const average = this.pool.average();
    const pooled = average && this.spanReader.read(average.profile, average.span, effort);
    return pooled && { ...pooled, start: fit.start, end: fit.end };
  }
}
