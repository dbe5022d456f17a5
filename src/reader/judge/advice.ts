import type { Fit } from '../decode/fit';
import type { Level } from '../locate/pyramid';
import type { Region } from '../locate/region';
import type { Trouble } from '../reading';
import type { Edges } from '../sample/edges';
import type { Profile } from '../sample/profile';
import type { Span } from '../sample/spans';
import { MOST_MODULES } from '../symbol/layouts';

const LEAST_REGION_SCORE = 11;
const LEAST_SPAN_SCORE = 2;
/** A doubtful span still counts if the model comes this close to it. */
const CLOSE_MISFIT = 0.04;
/** Bars that are very small or very blurred make a poor region and a poor span, but they are still dead straight. */
const FAINT_BARS = { regionScore: 6, spanScore: -1, straightness: 0.97, edges: 24 } as const;
const FEWEST_BARS_OF_A_PART = 10;
/** Grey levels. */
const DIM_PAPER = 60;
const CLIPPED = 250;
const WASHED_OUT = 0.3;
/** Glare may have swallowed an end of the symbol, so it is looked for this share of the length beyond each. */
const BEYOND_ENDS = 0.25;
/** A module of fewer pixels is lost to the sensor, not to the lens. */
const SMALL_MODULE = 1.5;
/** In modules. */
const HEAVY_BLUR = 0.85;

/** What the middle band of a region looks like, whether or not it can be read. */
export interface Look {
  readonly spanScore: number;
  readonly straightness: number;
  /** In pixels, if the likeliest span is a long symbol. */
  readonly module: number;
  readonly paper: number;
  /** How pale the bars are in their palest stretch: 0 like the darkest, and 1 like the paper. */
  readonly washout: number;
  /** The paper is burnt out at one end and not at the other. */
  readonly hasBurntEnd: boolean;
  readonly edges: number;
  /** Uneven bars run from a quiet zone to the border of the picture. */
  readonly isCutOff: boolean;
}

/** `edges` are those found in `profile`. */
export function lookAt(profile: Profile, edges: Edges, span: Span | undefined): Look {
  const { values, length, centre, regionWidth } = profile;
  const from = Math.max(0, Math.ceil(span?.start ?? centre - regionWidth / 2));
  const to = Math.min(length, span?.end ?? centre + regionWidth / 2);
  const module = (to - from) / MOST_MODULES;
  const bars = values.subarray(from, to);
  const paper = Math.max(...bars);
  const darkest = Math.min(...bars);
  // Any seven modules hold a bar.
  const stretch = Math.ceil(7 * module);
  let palest = darkest;
  for (let start = 0; start + stretch <= bars.length; start += Math.ceil(module)) {
    palest = Math.max(palest, Math.min(...bars.subarray(start, start + stretch)));
  }
  const beyond = BEYOND_ENDS * (to - from);
  const isBurnt = (start: number): boolean =>
    values.subarray(Math.max(0, start), Math.min(length, start + beyond)).some((grey) => grey >= CLIPPED);
  const inside = edges.positions.subarray(0, edges.count).filter((position) => position >= from - 1 && position <= to);
  return {
    spanScore: span?.score ?? Number.NEGATIVE_INFINITY,
    module: module * profile.step,
    paper,
    straightness: profile.straightness,
    washout: (palest - darkest) / (paper - darkest + 1),
    hasBurntEnd: isBurnt(from - beyond) !== isBurnt(to),
    edges: inside.length,
    isCutOff: runsOffPicture(profile, edges),
  };
}

function runsOffPicture({ length, centre, regionWidth }: Profile, edges: Edges): boolean {
  const positions = [...edges.positions.subarray(0, edges.count)];
  const inside = positions.filter((position) => Math.abs(position - centre) < 0.55 * regionWidth);
  if (inside.length < 2 * FEWEST_BARS_OF_A_PART) return false;
  const runs = inside.slice(1).map((position, index) => position - inside[index]!);
  const mean = runs.reduce((sum, run) => sum + run) / runs.length;
  const unevenness = Math.sqrt(runs.reduce((sum, run) => sum + (run - mean) ** 2, 0) / runs.length) / mean;
  const [first, last] = [inside[0]!, inside.at(-1)!];
  const gapBefore = first - (positions.findLast((position) => position < first) ?? 0);
  const gapAfter = (positions.find((position) => position > last) ?? length) - last;
  const leavesAtOneEnd =
    (first < 2 * mean && gapAfter > 3 * mean) || (length - last < 2 * mean && gapBefore > 3 * mean);
  return leavesAtOneEnd && unevenness > 0.35 && unevenness < 1;
}

/** Stricter than what is worth trying to read, because the user is shown the outline. */
export function looksLikeBarcode(region: Region, look: Look, fit: Fit | undefined): boolean {
  const isFaint =
    region.score > FAINT_BARS.regionScore &&
    look.spanScore > FAINT_BARS.spanScore &&
    look.straightness > FAINT_BARS.straightness &&
    look.edges >= FAINT_BARS.edges;
  if (isFaint) return true;
  if (region.score < LEAST_REGION_SCORE || look.edges < 16) return false;
  if (look.isCutOff) return region.score > 2 * LEAST_REGION_SCORE;
  return look.spanScore > (fit && fit.misfit < CLOSE_MISFIT ? -LEAST_SPAN_SCORE : LEAST_SPAN_SCORE);
}

/** Nothing for a sharp, well-lit symbol, which may just be of another kind. */
export function troubleWith(look: Look, fit: Fit | undefined): Trouble | undefined {
  if (look.isCutOff) return 'cut-off';
  if (look.paper < DIM_PAPER) return 'too-dark';
  if (look.hasBurntEnd || (look.paper >= CLIPPED && look.washout > WASHED_OUT)) return 'glare';
  if (look.module < SMALL_MODULE) return 'too-small';
  return (fit ? fit.blur > HEAVY_BLUR : look.edges < 30) ? 'too-blurred' : undefined;
}

/** Noise hides the bars in such a picture, so none may be located. The coarsest level has the least noise. */
export function isDark(levels: readonly Level[]): boolean {
  return levels.at(-1)?.pixels.every((grey) => grey < DIM_PAPER) ?? false;
}
