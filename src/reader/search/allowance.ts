import type { Fit } from '../decode/fit';
import type { Region } from '../locate/region';
import type { Profile } from '../sample/profile';
import type { Span } from '../sample/spans';
import type { Trial } from './trial';

/** What each trait adds to the log-odds that a region can be read, by logistic regression. */
const ODDS = { base: -7.2, regionScore: 1.5, crookedness: -1.85, spanScore: 0.58 } as const;
const LOWEST_ODDS = -3;
const LOWEST_SPAN_SCORE = -5.5;
const NO_SPAN_SCORE = -7;
/** The effort that a region gets at even odds, and how fast that grows. */
const EVEN_ALLOWANCE = 55;
const ALLOWANCE_GROWTH = 0.7;
/** People aim at the barcode, so the log-odds are this much lower in a corner of the picture. */
const CORNER_COST = 3;
/** The effort after which a region that shows no promise is put off, and on its second turn given up. */
const PATIENCE = { hasty: 32, barren: 130, usual: 450 } as const;
const PROMISING_MARGIN = 12;
/** Log-odds that a line of print seldom reaches. */
const PLAINLY_BARS = 3;
/** So many bands are kept for a region that has given some fit. */
const LAST_BANDS = 7;

/** What a sketch must show. Print and cloth give strips in plenty, so those must show more. */
const SKETCHED = { odds: -2, straightness: 0.6, stripOdds: 1.2, stripStraightness: 0.92 } as const;
/** A region that scores this much is seldom print, and is spared the sketch. */
export const PLAIN_SCORE = 30;
export const LONG_SHOT_SPAN_SCORE = -2;

/** The log-odds of a barcode from the stripes alone, before any span is looked for. */
export function stripeOdds({ score }: Region, { straightness }: Profile): number {
  return ODDS.base + ODDS.regionScore * Math.log(score) + ODDS.crookedness * Math.log(1.01 - straightness);
}

/** Most regions are print or cloth, and a sketch shows that before they are sampled in full. */
export function isWorthSampling({ region, isStrip }: Trial, sketch: Profile): boolean {
  const odds = stripeOdds(region, sketch);
  return isStrip
    ? odds > SKETCHED.stripOdds && sketch.straightness > SKETCHED.stripStraightness
    : odds > SKETCHED.odds && sketch.straightness > SKETCHED.straightness;
}

export function lowestSpanScore(stripes: number): number {
  return Math.max(LOWEST_SPAN_SCORE, (LOWEST_ODDS - stripes) / ODDS.spanScore);
}

/** Effort goes where a barcode is likely, so cloth and print are dismissed quickly and hard barcodes are not. */
export function allowanceFor(stripes: number, best: Span | undefined, offCentre: number): number {
  const odds = stripes + ODDS.spanScore * (best?.score ?? NO_SPAN_SCORE) - CORNER_COST * offCentre ** 2;
  return EVEN_ALLOWANCE * Math.exp(ALLOWANCE_GROWTH * odds);
}

/** Texture seldom fits this well, so the region then deserves all the effort that is left. */
export function isNearlyRead({ layout, misfit, blur, margin }: Fit): boolean {
  return (layout.isLong && blur < 0.8 && misfit < 0.13) || (margin > 12 && misfit < 0.07);
}

/** What fits like this is a barcode, even if a flaw in this band leaves it no margin. */
export function isSharpAndClose({ layout, misfit, blur }: Fit): boolean {
  return layout.isLong && blur < 0.6 && misfit < 0.07;
}

/** What a region may take after its fits so far. Stripes and print seldom fit at all, and then suit many codes equally. */
export function patienceFor({ fits, isLongShot, bands }: Trial, isHasty: boolean): number {
  const closeEnough = isHasty ? 0.1 : 0.15;
  const isPromising = (fit: Fit): boolean =>
    (fit.misfit < closeEnough && fit.margin > PROMISING_MARGIN) || isSharpAndClose(fit);
  if (fits.some(isPromising)) return Number.POSITIVE_INFINITY;
  if (isHasty) return PATIENCE.hasty;
  if (fits.length > 0) return isLongShot ? PATIENCE.barren : PATIENCE.usual;
  return isLongShot || bands.length <= LAST_BANDS ? 0 : PATIENCE.barren;
}

/** Whether a region that was put off is worth more effort, when it could only replace a code that was read. */
export function isConvincing({ stripes = 0, fits }: Trial): boolean {
  return stripes > PLAINLY_BARS || fits.some(({ margin }) => margin > PROMISING_MARGIN);
}
