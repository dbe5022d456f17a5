import { SharpAligner } from '../align/sharp-aligner';
import type { Layout } from '../decode/layouts';
import { type Look, lookAt } from '../judge/advice';
import { confidenceIn } from '../judge/verdict';
import type { Level } from '../locate/pyramid';
import { offCentre, type Region } from '../locate/region';
import { LinePool } from '../sample/line-pool';
import { type Band, type Profile, ProfileSampler } from '../sample/profile';
import { type Span, SpanFinder } from '../sample/spans';
import { allowanceFor, isNearlyRead, lowestSpanScore, showsPromise, stripeOdds } from './allowance';
import type { Effort } from './effort';
import { SpanQueue } from './span-queue';
import type { Fit, SpanReader } from './span-reader';

/** A fit this close is worth pooling. */
const POOLED_MISFIT = 0.09;
/** In the units of `Effort`: what a hasty reading spends on a region that shows no promise. */
const PATIENCE = 40;
/** A long symbol that fits this closely discredits any short one inside it. */
const LONG_RIVAL_MISFIT = 0.08;
/** Stripes with lower log-odds are never shown to the user. */
const LEAST_ODDS_TO_SHOW = 1.5;

export interface Attempt {
  /** The fit that was accepted, or else the closest. */
  readonly fit: Fit | undefined;
  /** 0 unless it was accepted. */
  readonly confidence: number;
  /** The last band that was tried. */
  readonly band: Band;
  /** Of the first band, unless the region was read or is plainly no barcode. */
  readonly look?: Look;
  /** It showed no promise and was given up early, though it has effort left. */
  readonly isPutOff?: boolean;
}

function isPartOf(short: Fit, long: Fit): boolean {
  const [length, longLength] = [Math.abs(short.end - short.start), Math.abs(long.end - long.start)];
  const offset = Math.abs(short.start + short.end - long.start - long.end) / 2;
  const moduleRatio = length / short.layout.modules / (longLength / long.layout.modules);
  return (
    short.layout !== long.layout &&
    Math.abs(moduleRatio - 1) < 0.15 &&
    offset < (longLength - length) / 2 + 0.05 * length
  );
}

/** Tries one band of a region after another, singly and pooled, until a code can be stood by. */
export class RegionReader {
  private readonly sampler = new ProfileSampler();
  private readonly pool = new LinePool();
  private readonly queue = new SpanQueue();
  private readonly spanFinder: SpanFinder;
  private readonly sharpAligner: SharpAligner;
  private readonly spanReader: SpanReader;

  constructor(layouts: readonly Layout[], spanReader: SpanReader) {
    this.spanFinder = new SpanFinder(layouts);
    this.sharpAligner = new SharpAligner(layouts);
    this.spanReader = spanReader;
  }

  read(levels: readonly Level[], region: Region, bands: readonly Band[], effort: Effort, isHasty: boolean): Attempt {
    let closest: Fit | undefined;
    let long: Fit | undefined;
    let look: Look | undefined;
    let stripes: number | undefined;
    let band = bands[0]!;
    this.pool.clear();
    this.queue.clear();
    for (band of bands) {
      const profile = this.sampler.sample(levels, region, band);
      effort.charge('band');
      // Thin bands always look straight, so the first speaks for all.
      stripes ??= stripeOdds(region, profile);
      const spans = this.spanFinder.find(profile, lowestSpanScore(stripes));
      effort.allow(allowanceFor(stripes, spans[0], offCentre(region, levels[0]!)));

      const own = this.readSharp(profile, effort) ?? this.readSpans(profile, this.queue.choose(spans, profile), effort);
      if (own && own.misfit < (closest?.misfit ?? 1)) closest = own;
      const fit = own && confidenceIn(own) === 0 && own.layout === closest?.layout ? this.readPooled(own, effort) : own;
      if (own && own.layout.name === 'ean-13' && own.misfit < (long?.misfit ?? LONG_RIVAL_MISFIT)) long = own;
      if (fit && confidenceIn(fit) > 0 && !(long && isPartOf(fit, long)))
        return { fit, confidence: confidenceIn(fit), band };

      if (stripes > LEAST_ODDS_TO_SHOW) look ??= lookAt(profile, this.spanFinder.edges, spans[0]);
      if (own && isNearlyRead(own)) effort.allow(Number.POSITIVE_INFINITY);
      if (effort.isUsedUp()) break;
      if (isHasty && effort.spent >= PATIENCE && !(closest && showsPromise(closest))) {
        return { fit: closest, confidence: 0, band, look, isPutOff: true };
      }
    }
    return { fit: closest, confidence: 0, band, look };
  }

  /** An accepted fit, where the edges are sharp enough to spare the search for an alignment. */
  private readSharp(profile: Profile, effort: Effort): Fit | undefined {
    const guess = this.sharpAligner.guess(profile);
    if (!guess) return undefined;
    effort.charge('fit');
    const fit = this.spanReader.readGuess(profile, guess);
    return fit && confidenceIn(fit) > 0 ? fit : undefined;
  }

  private readSpans(profile: Profile, spans: readonly Span[], effort: Effort): Fit | undefined {
    let closest: Fit | undefined;
    for (const span of spans) {
      const fit = this.spanReader.read(profile, span, effort);
      this.queue.record(span, profile, fit);
      if (fit && fit.misfit < (closest?.misfit ?? 1)) closest = fit;
      // A short code must also beat every other reading of the band.
      const isRead = closest !== undefined && confidenceIn(closest) > 0;
      if (isRead ? closest?.layout.name === 'ean-13' : effort.isUsedUp()) break;
    }
    return closest;
  }

  /** Adds a fit's line to those of the earlier bands, and fits their average in its place. */
  private readPooled(fit: Fit, effort: Effort): Fit | undefined {
    if (fit.misfit > POOLED_MISFIT) return undefined;
    this.pool.add(fit.layout, fit.quiet, fit.straightened, 1);
    return this.spanReader.readPool(this.pool, fit, effort);
  }
}
