import type { Fit } from '../decode/fit';
import { contains, isParallel, type Region } from '../locate/region';
import type { Band } from '../sample/profile';

/** In chi-squared. Noise alone would need far less, but a crease or a reflection is not in the model. */
const LEAST_MARGIN = 58;
/** One in ten changes to two digits passes the check digit, so no two neighbours may both be in doubt. */
const LEAST_PAIR_MARGIN = 45;
/** Margins scatter from band to band, so with enough tries a wrong code would scrape past. */
const COST_OF_RETRY = { long: 1.5, short: 2.5 } as const;
/** A band that preferred another code is evidence too, and this share of its margin is held against the present one. */
const COST_OF_DISSENT = 0.5;
/** Margins are measured only a little further than this past the least, so more could never be met. */
const MOST_DOUBT = 21;
const MOST_SURPRISE = 6;
const LONG_MISFIT = 0.1;
const SHORT_MISFIT = 0.06;
/** In modules. So little detail is left under this blur that a word of print can fit loosely. */
const HEAVY_BLUR = 1.7;
const HEAVY_BLUR_MISFIT = 0.015;
/** In modules. Part of a long symbol can pass for a short one, so a narrow quiet zone calls for a closer fit. */
const SHORT_QUIET = 2;
const SAFE_QUIET = 4;
/** A long symbol that fits this closely, and with this margin, discredits any short one inside it. */
const RIVAL_MISFIT = 0.08;
const RIVAL_MARGIN = 5;
/** So does one with no margin, if its misfit is within this multiple of the short one's. */
const AS_CLOSE = 1.5;

/** What each of several lines must show to bear out a long code that none of them settles alone. */
const WITNESS = { margin: 18, pairMargin: 20, bothMargins: 75, surprise: 2, misfit: 0.08, bend: 50 } as const;
const FEWEST_WITNESSES = 4;
/** A line that prefers another code by this margin contradicts them. */
const DISSENT_MARGIN = 8;
/** In modules. No space inside a long symbol looks this wide under so little blur. */
const PLAIN_END = { quiet: 6, blur: 0.75 } as const;
/** In modules. Under less blur than this no bar can hide, so a wider space is a hole in the symbol or lies past its end. */
const HOLE = { space: 6.5, blur: 0.7 } as const;
/** An end with fewer modules of paper could as well be a space, so it calls for a closer fit. */
const TIGHT_END = { quiet: 2, misfit: 0.03 } as const;
const WIDER_BARS = { width: 1.4, score: 8 } as const;
/** Of bend, misfit and the band's thickness, multiplied. */
const MOST_SMEAR = 1.5;
export const LEAST_CONFIDENCE = 0.5;

/** Other bars beside a symbol that is cut short can pass for its last digits. */
function mayBePiecedTogether({ widestSpace, quiet, blur, misfit }: Fit): boolean {
  return (widestSpace > HOLE.space && blur < HOLE.blur) || (quiet < TIGHT_END.quiet && misfit > TIGHT_END.misfit);
}

function mostMisfit(fit: Fit): number {
  const { layout, quiet, blur } = fit;
  if (mayBePiecedTogether(fit)) return 0;
  if (!layout.isLong && quiet < SHORT_QUIET) return 0;
  if (blur > HEAVY_BLUR) return HEAVY_BLUR_MISFIT;
  if (layout.isLong) return LONG_MISFIT;
  return quiet < SAFE_QUIET ? SHORT_MISFIT / 2 : SHORT_MISFIT;
}

/** The widest margin by which a close fit prefers another code. */
function dissentFrom({ code }: Fit, others: readonly Fit[]): number {
  const against = others.filter((other) => other.code?.text !== code?.text && other.misfit < LONG_MISFIT);
  return Math.max(0, ...against.map(({ margin }) => margin));
}

/** How far past the least its margins must be. Print passes for a short code more easily, so those run out of tries. */
function doubtAbout(fit: Fit, failures: number, others: readonly Fit[]): number {
  const doubt = COST_OF_RETRY.long * failures + COST_OF_DISSENT * dissentFrom(fit, others);
  return Math.max(Math.min(doubt, MOST_DOUBT), fit.layout.isLong ? 0 : COST_OF_RETRY.short * failures);
}

/**
 * From 0.5 to 1 for a fit whose code can be stood by, and otherwise 0. `failures` counts the bands that fell short before
 * it, and `others` are earlier fits to the same bars.
 */
export function confidenceIn(fit: Fit, failures: number = 0, others: readonly Fit[] = []): number {
  const { code, margin, pairMargin, surprise, misfit } = fit;
  const spare = Math.min(margin - 2 * surprise - LEAST_MARGIN, pairMargin - LEAST_PAIR_MARGIN);
  if (!code || spare < doubtAbout(fit, failures, others) || surprise > MOST_SURPRISE || misfit > mostMisfit(fit))
    return 0;
  return 1 - (1 - LEAST_CONFIDENCE) * Math.exp(-spare / 20);
}

/** Creased bars fan out, so a thick band smears thin ones into wide ones. The signs are a bent fit that stays loose. */
export function isSmeared({ bend, misfit }: Fit, { thickness }: Band): boolean {
  return bend * misfit * thickness > MOST_SMEAR;
}

function isWitness(fit: Fit): boolean {
  const { layout, margin, pairMargin, surprise, misfit, bend } = fit;
  const isClear = margin > WITNESS.margin && pairMargin > WITNESS.pairMargin;
  const isClose = surprise < WITNESS.surprise && misfit < WITNESS.misfit && bend < WITNESS.bend;
  return layout.isLong && isClear && isClose && !mayBePiecedTogether(fit) && margin + pairMargin > WITNESS.bothMargins;
}

/** Whether the last of these fits, each to its own band or frame, is one of enough that agree, with none against. */
export function isBorneOut(fits: readonly Fit[]): boolean {
  const last = fits.at(-1);
  if (!last?.code || !isWitness(last)) return false;
  const witnesses = fits.filter((fit) => fit.code?.text === last.code?.text && isWitness(fit));
  return witnesses.length >= FEWEST_WITNESSES && dissentFrom(last, fits) <= DISSENT_MARGIN;
}

/** Whether a short code lies among the bars of a plausible long one, at the same scale. */
export function isPartOf(short: Fit, long: Fit): boolean {
  if (short.layout === long.layout || !long.layout.isLong) return false;
  if (long.misfit > (long.margin < RIVAL_MARGIN ? AS_CLOSE * short.misfit : RIVAL_MISFIT)) return false;
  const length = Math.abs(short.end - short.start);
  const longLength = Math.abs(long.end - long.start);
  const offset = Math.abs(short.start + short.end - long.start - long.end) / 2;
  const scale = length / short.layout.modules / (longLength / long.layout.modules);
  return Math.abs(scale - 1) < 0.25 && offset < (longLength - length) / 2 + 0.05 * length;
}

/**
 * Whether a short code was read in one part of a wider patch of bars. The left half of an EAN-13 can be a flawless
 * UPC-E, and blur can pass off the spaces that follow as its quiet zone.
 */
export function mayBeFragment({ layout, quiet, blur }: Fit, region: Region, others: readonly Region[]): boolean {
  if (layout.isLong || (quiet >= PLAIN_END.quiet && blur < PLAIN_END.blur)) return false;
  const isWider = ({ width, score }: Region): boolean =>
    width > WIDER_BARS.width * region.width && score > WIDER_BARS.score;
  return others.some((other) => isWider(other) && isParallel(other, region) && contains(other, region));
}
