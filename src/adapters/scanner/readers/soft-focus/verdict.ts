import type { Fit } from './span-reader';

const LONG_MARGIN = 32;
const SHORT_MARGIN = 36;
const LONG_MISFIT = 0.1;
const SHORT_MISFIT = 0.06;
const SHORT_QUIET = 2;
const MOST_SURPRISE = 6;

/** From 0.5 to 1 for a fit whose code can be stood by, and otherwise 0. */
export function confidenceIn({ layout, code, margin, surprise, misfit, quiet }: Fit): number {
  const isShort = layout.name !== 'ean-13';
  const needed = (isShort ? SHORT_MARGIN : LONG_MARGIN) + 2 * surprise;
  if (!code || margin < needed || surprise > MOST_SURPRISE) return 0;
  if (misfit > (isShort ? SHORT_MISFIT : LONG_MISFIT) || (isShort && quiet < SHORT_QUIET)) return 0;
  return 1 - (0.5 * needed) / margin;
}
