import type { Trouble } from '../../../../domain/picture';
import type { Edges } from './edges';
import type { Profile } from './profile';
import type { Region } from './region';
import type { Fit } from './span-reader';
import type { Span } from './spans';

const LEAST_REGION_SCORE = 11;
const LEAST_SPAN_SCORE = 2;
/** A doubtful span still counts if the model comes this close to it. */
const CLOSE_MISFIT = 0.04;
const FEWEST_BARS_OF_A_PART = 10;
/** Grey levels. */
const DIM_PAPER = 60;
const CLIPPED = 250;
/** A module of fewer pixels is lost to the sensor, not to the lens. */
const SMALL_MODULE = 1.5;
/** In modules. */
const HEAVY_BLUR = 0.85;

/** What the middle band of a region looks like, whether or not it can be read. */
export interface Look {
  readonly spanScore: number;
  /** In pixels, by the likeliest span. */
  readonly module: number;
  readonly paper: number;
  /** The longest stretch of pure white between the bars, in modules. */
  readonly whiteout: number;
  readonly edges: number;
  /** Uneven bars run from a quiet zone to the border of the picture. */
  readonly isCutOff: boolean;
}

/** `edges` are those found in `profile`. */
export function lookAt(profile: Profile, edges: Edges, span: Span | undefined): Look {
  const { values, length, centre, regionWidth } = profile;
  const from = Math.max(0, Math.ceil(span?.start ?? centre - regionWidth / 2));
  const to = Math.min(length, span?.end ?? centre + regionWidth / 2);
  const module = (to - from) / (span?.layout.modules ?? 95);
  let [paper, whiteout, run] = [0, 0, 0];
  for (let index = from; index < to; index++) {
    paper = Math.max(paper, values[index]!);
    run = values[index]! >= CLIPPED ? run + 1 : 0;
    whiteout = Math.max(whiteout, run / module);
  }
  const inside = edges.positions.subarray(0, edges.count).filter((position) => position >= from - 1 && position <= to);
  return {
    spanScore: span?.score ?? Number.NEGATIVE_INFINITY,
    module: module * profile.step,
    paper,
    whiteout,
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
  return leavesAtOneEnd && unevenness > 0.35 && unevenness < 0.75;
}

/** Stricter than what is worth trying to read, because the user is shown the outline. */
export function looksLikeBarcode(region: Region, look: Look, fit: Fit | undefined): boolean {
  if (region.score < LEAST_REGION_SCORE || look.edges < 16) return false;
  if (look.isCutOff) return region.score > 2 * LEAST_REGION_SCORE;
  return look.spanScore > (fit && fit.misfit < CLOSE_MISFIT ? -LEAST_SPAN_SCORE : LEAST_SPAN_SCORE);
}

/** Nothing for a sharp, well-lit symbol, which may just be of another kind. */
export function troubleWith(look: Look, fit: Fit | undefined): Trouble | undefined {
  if (look.isCutOff) return 'cut-off';
  if (look.paper < DIM_PAPER) return 'too-dark';
  if (look.whiteout > 6) return 'glare';
  const module = fit ? Math.abs(fit.end - fit.start) / fit.layout.modules : look.module;
  if (module < SMALL_MODULE) return 'too-small';
  return (fit ? fit.blur > HEAVY_BLUR : look.edges < 30) ? 'too-blurred' : undefined;
}
