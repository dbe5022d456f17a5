import { type Layout, MOST_MODULES } from '../symbol/layouts';
import { Edges } from './edges';
import type { Profile } from './profile';

/** In modules. A wider quiet zone is no better, and a narrower one cannot be told from a space. */
export const AMPLE_QUIET = 8;
const LEAST_QUIET = 1.5;
/** The share of a symbol's edges that may show: blur hides many, and scratches add a few. */
const FEWEST_EDGES = 0.22;
const MOST_EDGES = 1.5;
/** Pixels a module. */
const FINEST_MODULE = 0.85;
const FEWEST_EDGES_IN_ALL = 10;
/** In blinds and cloth, each stripe is as wide as the last. In a symbol they differ by far more than this share. */
const LEAST_BEAT_CHANGE = 0.15;
/** In modules: no space inside a long symbol is wider. */
const WIDEST_SPACE = 4;

/** An add-on can take up the rest of a region. */
const ENOUGH_COVER = 0.65;
/** What each trait adds to the log-odds that a span is a symbol, by logistic regression on spans that were read. */
const ODDS = {
  base: -15.9,
  inverted: -6,
  regionCovered: 12,
  furtherCovered: 6,
  outsideRegion: -13,
  evenStripes: -30,
  faintEnd: -11,
  strongEnd: -7,
  dullPaper: -10,
  crowdedEnd: -1.4,
  quietModule: 0.55,
  wideSpace: -0.9,
  wideRun: -0.6,
  extraEdges: -30,
  allEdges: 2.6,
  ean13: 2.4,
} as const;
const MOST_FROM_LAYOUT = ODDS.quietModule * (10 + AMPLE_QUIET) + ODDS.allEdges + ODDS.ean13;
/** Few spans score more. */
const HIGHEST_SCORE = 5;
/** A span that scores this much less than the best is not tried. */
const SCORE_RANGE = 9;
const MOST_SPANS = 16;

/** A guess at where a symbol starts and ends in a profile. */
export interface Span {
  readonly layout: Layout;
  readonly start: number;
  readonly end: number;
  /** Clear paper beyond each end, in modules. */
  readonly quietBefore: number;
  readonly quietAfter: number;
  /** The bars are lighter than their ground, as bare metal on a can may be. */
  readonly isInverted: boolean;
  readonly score: number;
}

/** What the edges between two ends look like. Lengths are in samples. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly clearBefore: number;
  readonly clearAfter: number;
  /** The paper at one end or both runs out of the picture. */
  readonly isOpen: boolean;
  readonly edges: number;
  readonly widestSpace: number;
  readonly widestRun: number;
  readonly isInverted: boolean;
  /** The part of the score that is the same for every layout. */
  readonly score: number;
}

/** Pairs an edge that turns to ink with one that turns to paper, where there is paper outside and bars between. */
export class SpanFinder {
  private readonly layouts: readonly Layout[];
  /** Those of the last profile. */
  readonly edges = new Edges();
  private lowest = 0;

  constructor(layouts: readonly Layout[]) {
    this.layouts = layouts;
  }

  /** Those that score at least `lowest` and nearly as well as the best, best first. */
  find(profile: Profile, lowest: number): Span[] {
    const { edges } = this;
    const spans: Span[] = [];
    this.lowest = lowest;
    edges.find(profile);
    for (const isInverted of [false, true]) {
      if (edges.count < FEWEST_EDGES_IN_ALL || this.lowest > HIGHEST_SCORE + (isInverted ? ODDS.inverted : 0)) break;
      if (isInverted) edges.invert();
      edges.measurePaper(profile, isInverted ? -1 : 1);
      for (let first = 0; first < edges.count; first++) {
        if (edges.strengths[first]! < 0) this.pairWith(first, profile, isInverted, spans);
      }
    }
    const kept: Span[] = [];
    for (const span of spans.sort((a, b) => b.score - a.score)) {
      if (kept.length === MOST_SPANS || span.score < this.lowest) break;
      if (!kept.some((better) => isSameSpan(better, span))) kept.push(span);
    }
    return kept;
  }

  private pairWith(first: number, profile: Profile, isInverted: boolean, spans: Span[]): void {
    const { positions, strengths, clearances, count } = this.edges;
    const { centre, regionWidth } = profile;
    const start = positions[first]!;
    let edges = 1;
    let widestSpace = 0;
    let widestRun = 0;
    let runSquares = 0;
    let beatChange = 0;
    let totalStrength = -strengths[first]!;
    for (let last = first + 1; last < count; last++) {
      const end = positions[last]!;
      // No layout could have a quiet zone, or so many edges, from here on.
      if ((end - start) * LEAST_QUIET > MOST_MODULES * clearances[first]! || edges > 90) return;
      const run = end - positions[last - 1]!;
      if (strengths[last]! * strengths[last - 1]! < 0) edges++;
      if (run > widestRun) widestRun = run;
      runSquares += run * run;
      if (last - first >= 3) beatChange += Math.abs(run - positions[last - 2]! + positions[last - 3]!);
      totalStrength += Math.abs(strengths[last]!);
      if (strengths[last]! < 0) {
        widestSpace = Math.max(widestSpace, Math.min(clearances[last]!, run));
        continue;
      }
      const overlap = Math.min(end, centre + regionWidth / 2) - Math.max(start, centre - regionWidth / 2);
      if (overlap < 0.3 * regionWidth || (end - start) * LEAST_QUIET > MOST_MODULES * clearances[last]!) continue;
      if (beatChange < LEAST_BEAT_CHANGE * (end - start)) continue;
      const meanStrength = totalStrength / (last - first + 1);
      const unevenness = Math.sqrt(Math.max(0, (runSquares * (last - first)) / ((end - start) * (end - start)) - 1));
      const score =
        ODDS.base +
        (isInverted ? ODDS.inverted : 0) +
        ODDS.regionCovered * Math.min(ENOUGH_COVER, overlap / regionWidth) +
        ODDS.furtherCovered * Math.max(0, overlap / regionWidth - ENOUGH_COVER) +
        ODDS.outsideRegion * (1 - overlap / (end - start)) +
        ODDS.evenStripes * Math.max(0, 0.35 - unevenness) +
        this.endScore(first, meanStrength, end - start) +
        this.endScore(last, meanStrength, end - start);
      if (score + MOST_FROM_LAYOUT < this.lowest) continue;
      const clearBefore = clearances[first]!;
      const clearAfter = clearances[last]!;
      const isOpen = this.edges.isOpen[first] === 1 || this.edges.isOpen[last] === 1;
      const stretch = { start, end, clearBefore, clearAfter, isOpen, edges, widestSpace, widestRun, isInverted, score };
      for (const layout of this.layouts) {
        const span = spanAs(layout, stretch, profile.step * (profile.gain ?? 1));
        if (!span || span.score < this.lowest) continue;
        spans.push(span);
        this.lowest = Math.max(this.lowest, span.score - SCORE_RANGE);
      }
    }
  }

  private endScore(edge: number, meanStrength: number, length: number): number {
    const { positions, strengths, dullness, count } = this.edges;
    const strength = Math.abs(strengths[edge]!) / meanStrength;
    const outer = strengths[edge]! < 0 ? edge - 1 : edge + 1;
    const isCrowded = outer >= 0 && outer < count && Math.abs(positions[outer]! - positions[edge]!) < length / 17;
    return (
      ODDS.faintEnd * Math.max(0, 0.5 - strength) +
      // A guard is thin, so its edge is seldom stronger than most. The border of a label or a box is.
      ODDS.strongEnd * Math.max(0, strength - 1.15) +
      ODDS.dullPaper * dullness[edge]! +
      (isCrowded ? ODDS.crowdedEnd * Math.min(1, Math.abs(strengths[outer]! / strengths[edge]!)) : 0)
    );
  }
}

function spanAs(layout: Layout, stretch: Stretch, pixelsPerSample: number): Span | undefined {
  const { start, end, edges, isInverted } = stretch;
  const share = edges / layout.edges;
  const module = (end - start) / layout.modules;
  const quietBefore = Math.min(AMPLE_QUIET, stretch.clearBefore / module);
  const quietAfter = Math.min(AMPLE_QUIET, stretch.clearAfter / module);
  const quiet = Math.min(quietBefore, quietAfter);
  if (share < FEWEST_EDGES || share > MOST_EDGES || module * pixelsPerSample < FINEST_MODULE || quiet < LEAST_QUIET) {
    return undefined;
  }
  // The middle of a UPC-A can be a flawless EAN-8, with the rest of its bars close by on both sides.
  if (layout.name === 'ean-8' && !stretch.isOpen && Math.max(quietBefore, quietAfter) < WIDEST_SPACE) return undefined;
  const score =
    stretch.score +
    ODDS.quietModule * (Math.min(5, quietBefore) + Math.min(5, quietAfter) + quiet) +
    ODDS.wideSpace * Math.max(0, stretch.widestSpace / module - 4.5) +
    ODDS.extraEdges * Math.max(0, share - 1) +
    ODDS.wideRun * Math.max(0, stretch.widestRun / module - 5.5) +
    (share === 1 ? ODDS.allEdges : 0) +
    (layout.isLong ? ODDS.ean13 : 0);
  return { layout, start, end, quietBefore, quietAfter, isInverted, score };
}

/** The alignment can move each end by two modules, so closer spans would give the same answer. */
export function isSameSpan(a: Span, b: Span): boolean {
  const slack = (1.5 * (a.end - a.start)) / a.layout.modules;
  return (
    a.layout === b.layout &&
    a.isInverted === b.isInverted &&
    Math.abs(a.start - b.start) < slack &&
    Math.abs(a.end - b.end) < slack
  );
}
