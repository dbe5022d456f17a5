import { type Look, lookAt } from './advice';
import { allowanceFor, isNearlyRead, lowestSpanScore, stripeOdds } from './allowance';
import type { Layout } from './layouts';
import { LinePool } from './line-pool';
import { type Band, type Profile, ProfileSampler } from './profile';
import type { Level } from './pyramid';
import type { Region } from './region';
import type { Effort, Fit, SpanReader } from './span-reader';
import { type Span, SpanFinder } from './spans';
import { confidenceIn } from './verdict';

/** A fit this close is worth pooling. */
const POOLED_MISFIT = 0.09;
const BAND_EFFORT = 2;
const LEAST_STRIPES_TO_SHOW = 1;

export interface Attempt {
  /** The fit that was accepted, or else the closest. */
  readonly fit: Fit | undefined;
  /** 0 unless it was accepted. */
  readonly confidence: number;
  /** The last band that was tried. */
  readonly band: Band;
  /** Of the first band, unless it was read at once or is plainly no barcode. */
  readonly look?: Look;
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

  read(levels: readonly Level[], region: Region, effort: Effort, bands: readonly Band[]): Attempt {
    const effortAtStart = effort.left;
    let closest: Fit | undefined;
    let look: Look | undefined;
    let stripes: number | undefined;
    let allowance = 0;
    let band = bands[0]!;
    this.pool.clear();
    for (band of bands) {
      const profile = this.sampler.sample(levels, region, band);
      effort.left -= BAND_EFFORT;
      // Thin bands always look straight, so the first speaks for all.
      stripes ??= stripeOdds(region, profile);
      const spans = this.spanFinder.find(profile, lowestSpanScore(stripes));
      allowance = Math.max(allowance, allowanceFor(stripes, spans[0]));

      const own = this.readSpans(profile, spans, effort, effortAtStart - allowance);
      if (own && own.misfit < (closest?.misfit ?? 1)) closest = own;
      const fit = own && confidenceIn(own) === 0 && own.layout === closest?.layout ? this.readPooled(own, effort) : own;
      if (fit && confidenceIn(fit) > 0) return { fit, confidence: confidenceIn(fit), band };

      if (stripes > LEAST_STRIPES_TO_SHOW) look ??= lookAt(profile, this.spanFinder.edges, spans[0]);
      if (own && isNearlyRead(own)) allowance = effortAtStart;
      if (effort.left <= Math.max(0, effortAtStart - allowance)) break;
    }
    return { fit: closest, confidence: 0, band, look };
  }

  private readSpans(profile: Profile, spans: readonly Span[], effort: Effort, stopAt: number): Fit | undefined {
    let closest: Fit | undefined;
    for (const span of spans) {
      const mustCompete = closest !== undefined && confidenceIn(closest) > 0;
      if (span !== spans[0] && !mustCompete && effort.left <= Math.max(0, stopAt)) break;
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
    if (fit.misfit > POOLED_MISFIT) return undefined;
    this.pool.add(fit.layout, fit.quiet, fit.straightened, 1);
    const average = this.pool.average();
    const pooled = average && this.spanReader.read(average.profile, average.span, effort);
    return pooled && { ...pooled, start: fit.start, end: fit.end };
  }
}
