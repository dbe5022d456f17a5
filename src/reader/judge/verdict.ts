import type { Fit } from '../search/span-reader';

/** In chi-squared. Noise alone would need far less, but a crease or a reflection is not in the model. */
const LEAST_MARGIN = 58;
/** One in ten changes to two digits passes the check digit, so no two neighbours may both be in doubt. */
const LEAST_PAIR_MARGIN = 45;
const MOST_SURPRISE = 6;
const LONG_MISFIT = 0.1;
const SHORT_MISFIT = 0.06;
/** In modules. Part of a long symbol can pass for a short one, so a narrow quiet zone calls for a closer fit. */
const SHORT_QUIET = 2;
const SAFE_QUIET = 4;
/** A long symbol that fits this closely, and with this margin, discredits any short one inside it. */
const RIVAL_MISFIT = 0.08;
const RIVAL_MARGIN = 5;

function mostMisfit({ layout, quiet }: Fit): number {
  if (layout.name === 'ean-13') return LONG_MISFIT;
  if (quiet < SHORT_QUIET) return 0;
  return quiet < SAFE_QUIET ? SHORT_MISFIT / 2 : SHORT_MISFIT;
}

/** From 0.5 to 1 for a fit whose code can be stood by, and otherwise 0. */
export function confidenceIn(fit: Fit): number {
  const { code, margin, pairMargin, surprise, misfit } = fit;
  const spare = Math.min(margin - 2 * surprise - LEAST_MARGIN, pairMargin - LEAST_PAIR_MARGIN);
  if (!code || spare < 0 || surprise > MOST_SURPRISE || misfit > mostMisfit(fit)) return 0;
  return 1 - 0.5 * Math.exp(-spare / 20);
}

/** Whether a short code lies among the bars of a plausible long one, at the same scale. */
export function isPartOf(short: Fit, long: Fit): boolean {
  if (short.layout === long.layout || long.layout.name !== 'ean-13') return false;
  if (long.misfit > RIVAL_MISFIT || long.margin < RIVAL_MARGIN) return false;
  const [length, longLength] = [Math.abs(short.end - short.start), Math.abs(long.end - long.start)];
  const offset = Math.abs(short.start + short.end - long.start - long.end) / 2;
  const scale = length / short.layout.modules / (longLength / long.layout.modules);
  return Math.abs(scale - 1) < 0.15 && offset < (longLength - length) / 2 + 0.05 * length;
}
