import { SharpAligner } from '../align/sharp-aligner';
import type { Fit } from '../decode/fit';
import { LinePool } from '../fit/line-pool';
import { lookAt } from '../judge/advice';
import { confidenceIn, isBorneOut, isPartOf, isSmeared } from '../judge/verdict';
import type { Level } from '../locate/pyramid';
import { contains, offCentre } from '../locate/region';
import { type Band, type Profile, type ProfileSampler, SKETCH } from '../sample/profile';
import { type Span, SpanFinder } from '../sample/spans';
import type { Layout } from '../symbol/layouts';
import {
  allowanceFor,
  isNearlyRead,
  isWorthSampling,
  LONG_SHOT_SPAN_SCORE,
  lowestSpanScore,
  PLAIN_SCORE,
  patienceFor,
  stripeOdds,
} from './allowance';
import { BAND_COST, type Effort, FIT_COST } from './effort';
import { SpanQueue } from './span-queue';
import type { SpanReader } from './span-reader';
import type { BandFit, Trial } from './trial';

/** A fit this close is worth pooling. */
const POOLED_MISFIT = 0.09;
/** Allowances, in the units of `Effort`: a region with less is dropped, or by a hasty reading put off. */
const WORTH_TRYING = 14;
const WORTH_HASTE = 40;
const CONVINCING_STRIPES = 0.5;
/** A long code with this margin has the right ends, so another band will tell more than another span. */
const RIGHT_ENDS_MARGIN = 25;
/** Stripes with lower log-odds are never shown to the user. */
const LEAST_ODDS_TO_SHOW = 1.5;

/** Tries one band of a region after another, singly and pooled, until a code can be stood by. */
export class RegionReader {
  private readonly spanFinder: SpanFinder;
  private readonly sampler: ProfileSampler;
  private readonly pool = new LinePool();
  private readonly sharpAligner: SharpAligner;
  private readonly spanReader: SpanReader;

  constructor(layouts: readonly Layout[], sampler: ProfileSampler, spanReader: SpanReader) {
    this.sampler = sampler;
    this.spanFinder = new SpanFinder(layouts);
    this.sharpAligner = new SharpAligner(layouts);
    this.spanReader = spanReader;
  }

  /** The fit that was accepted, if any. A hasty reading puts the trial off as soon as it looks unlikely. */
  read(levels: readonly Level[], trial: Trial, isHasty: boolean, trials: readonly Trial[]): BandFit | undefined {
    const { region, bands, effort, fits, bandFits } = trial;
    // The same bars are often located at several scales, and a new trial must not wipe their record clean.
    const earlier = (): Fit[] =>
      [trial, ...trials].flatMap((one) => (contains(one.region, region) ? one.bandFits : []));
    const isAccepted = (fit: Fit, band: Band): boolean =>
      confidenceIn(fit, bandFits.length, earlier()) > 0 &&
      !isSmeared(fit, band) &&
      !fits.some((long) => isPartOf(fit, long));
    this.pool.clear();
    trial.isPutOff = false;
    const isDoubtful = trial.stripes === undefined && (trial.isStrip || region.score < PLAIN_SCORE);
    if (isDoubtful && !isWorthSampling(trial, this.sampler.sample(levels, region, bands[0]!, SKETCH))) return undefined;
    for (let band = bands[0]; band; band = bands[0]) {
      const profile = this.sampler.sample(levels, region, band);
      effort.charge(BAND_COST);
      const sharp = this.readSharp(profile, effort);
      if (sharp && isAccepted(sharp, band)) return { fit: sharp, band };

      const isFirst = trial.stripes === undefined;
      trial.stripes ??= stripeOdds(region, profile);
      const spans = this.spanFinder.find(profile, lowestSpanScore(trial.stripes));
      if (isFirst && trial.isLongShot && !spans.some(({ score }) => score > LONG_SHOT_SPAN_SCORE)) return undefined;
      effort.allow(allowanceFor(trial.stripes, spans[0], offCentre(region, levels[0]!)));
      if (isFirst && isHasty && effort.owed() < WORTH_HASTE) {
        // Glare or a crease may have spoilt just this band of convincing stripes.
        trial.isPutOff = effort.owed() >= (trial.stripes > CONVINCING_STRIPES ? 0 : WORTH_TRYING);
        this.noteLook(trial, profile, spans);
        return undefined;
      }

      bands.shift();
      // Spans that failed under a pen's strokes deserve a new start without them.
      const own = this.readSpans(profile, spans, band.lightness ? { ...trial, spans: new SpanQueue() } : trial);
      if (own && own.misfit < (trial.closest?.fit.misfit ?? 1)) trial.closest = { fit: own, band };
      const isPooled = own && !isAccepted(own, band) && own.layout === trial.closest?.fit.layout;
      const fit = isPooled ? this.readPooled(own, effort) : own;
      if (fit && isAccepted(fit, band)) return { fit, band };
      if (own) bandFits.push(own);
      if (own && isBorneOut(bandFits)) return { fit: own, band };

      this.noteLook(trial, profile, spans);
      if (own && isNearlyRead(own)) effort.allow(Number.POSITIVE_INFINITY);
      if (effort.isUsedUp()) break;
      if (effort.spent >= patienceFor(trial, isHasty)) {
        trial.isPutOff = isHasty && effort.spent < patienceFor(trial, false);
        break;
      }
    }
    return undefined;
  }

  /** The closest fit to a profile that was not sampled from one picture. */
  readProfile(profile: Profile, lowestScore: number, effort: Effort): Fit | undefined {
    const spans = this.spanFinder.find(profile, lowestScore);
    return this.readSpans(profile, spans, { effort, fits: [], spans: new SpanQueue() });
  }

  private noteLook(trial: Trial, profile: Profile, [likeliest]: readonly Span[]): void {
    if (trial.stripes! > LEAST_ODDS_TO_SHOW) trial.look ??= lookAt(profile, this.spanFinder.edges, likeliest);
  }

  /** A fit, where the edges are sharp enough to spare the search for an alignment. */
  private readSharp(profile: Profile, effort: Effort): Fit | undefined {
    const guess = this.sharpAligner.guess(profile);
    if (!guess) return undefined;
    effort.charge(FIT_COST);
    return this.spanReader.readGuess(profile, guess);
  }

  /** Adds every fit to the trial's, and returns the closest. */
  private readSpans(
    profile: Profile,
    spans: readonly Span[],
    trial: Pick<Trial, 'effort' | 'fits' | 'spans'>,
  ): Fit | undefined {
    const { effort, fits } = trial;
    const tried: Span[] = [];
    let closest: Fit | undefined;
    for (const span of trial.spans.choose(spans, profile)) {
      const fit = this.spanReader.read(profile, span, tried, effort, fits);
      trial.spans.record(span, profile, fit);
      if (fit) fits.push(fit);
      if (fit && fit.misfit < (closest?.misfit ?? 1)) closest = fit;
      if (closest?.layout.isLong && closest.margin > RIGHT_ENDS_MARGIN) break;
      // A short code must also beat every other reading of the band.
      if (effort.isUsedUp() && !(closest && confidenceIn(closest) > 0)) break;
    }
    return closest;
  }

  /** Adds a fit's line to those of the earlier bands, and fits their average in its place. */
  private readPooled(fit: Fit, effort: Effort): Fit | undefined {
    if (fit.misfit > POOLED_MISFIT || fit.margin < 0) return undefined;
    this.pool.add(fit.layout, fit.quiet, fit.straightened, 1);
    return this.spanReader.readPool(this.pool, fit, effort);
  }
}
