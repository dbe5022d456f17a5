import { type Layout, MOST_MODULES } from '../symbol/layouts';
import { Edges } from './edges';
import type { Profile } from './profile';

/** In modules. A wider quiet zone is no better. */
export const AMPLE_QUIET = 8;
/** Packs often leave far less than the law asks. A short code needs more, since part of a long one can pass for it. */
const LEAST_QUIET = { long: 1, short: 1.5 } as const;
/** The share of a symbol's edges that may show: blur hides many, and scratches add a few. */
const FEWEST_EDGES = 0.22;
const FEW_EDGES = 0.4;
const MOST_EDGES = 1.5;
/** Pixels a module. Bars finer than the pixels beat with them, which only a long code has the length to survive. */
const FINEST_MODULE = { long: 0.55, short: 0.85 } as const;
const FEWEST_EDGES_IN_ALL = 10;
/** In blinds and cloth, each stripe is as wide as the last. In a symbol they differ by far more than this share. */
const LEAST_BEAT_CHANGE = 0.15;
/** In modules: no space inside a long symbol is wider. */
const WIDEST_SPACE = 4;
/** In modules: a guard's bar, space and bar take less. */
const WIDEST_GUARD = 4;

/** An add-on can take up the rest of a region. */
const ENOUGH_COVER = 0.65;
/** What each trait adds to the log-odds that a span is a symbol, by logistic regression on spans that were read. */
const ODDS = {
  base: -9.9,
  inverted: -3.7,
  regionCovered: 6.7,
  furtherCovered: 2,
  outsideRegion: -17,
  evenStripes: -15,
  faintEnd: -8,
  faintBesideNeighbours: -7.3,
  strongEnd: -5,
  dullPaper: -5,
  crowdedEnd: -0.9,
  barsBeyond: -2.2,
  guard: 1.35,
  quietModule: 0.38,
  wideSpace: -0.5,
  wideRun: -0.5,
  extraEdges: -65,
  fewEdges: -16,
  allEdges: 2,
  ean13: 2.5,
} as const;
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
  /** In modules: the widest stretch of paper between the ends, where that was measured. */
  readonly widestSpace?: number;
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
  /** Of the three runs at each end. */
  readonly guards: readonly [number, number];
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
      edges.compareWithNeighbours(profile);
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
      if ((end - start) * LEAST_QUIET.long > MOST_MODULES * clearances[first]! || edges > 90) return;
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
      if ((end - start) * LEAST_QUIET.long > MOST_MODULES * clearances[last]!) continue;
      const overlap = Math.min(end, centre + regionWidth / 2) - Math.max(start, centre - regionWidth / 2);
      if (overlap < 0.3 * regionWidth || beatChange < LEAST_BEAT_CHANGE * (end - start)) continue;
      const placeScore =
        ODDS.base +
        (isInverted ? ODDS.inverted : 0) +
        ODDS.regionCovered * Math.min(ENOUGH_COVER, overlap / regionWidth) +
        ODDS.furtherCovered * Math.max(0, overlap / regionWidth - ENOUGH_COVER) +
        ODDS.outsideRegion * (1 - overlap / (end - start));
      // The other traits can only lower the score.
      const mostFromLayout = mostFromLayoutWith(clearances[first]!, clearances[last]!, end - start);
      if (placeScore + mostFromLayout < this.lowest) continue;
      const meanStrength = totalStrength / (last - first + 1);
      const unevenness = Math.sqrt(Math.max(0, (runSquares * (last - first)) / ((end - start) * (end - start)) - 1));
      const score =
        placeScore +
        ODDS.evenStripes * Math.max(0, 0.35 - unevenness) +
        this.endScore(first, meanStrength, end - start) +
        this.endScore(last, meanStrength, end - start);
      if (score + mostFromLayout < this.lowest) continue;
      const stretch: Stretch = {
        start,
        end,
        clearBefore: clearances[first]!,
        clearAfter: clearances[last]!,
        isOpen: this.edges.isOpen[first] === 1 || this.edges.isOpen[last] === 1,
        edges,
        widestSpace,
        widestRun,
        guards: [positions[first + 3]! - start, end - positions[last - 3]!],
        isInverted,
        score,
      };
      for (const layout of this.layouts) {
        const span = spanAs(layout, stretch, profile.step * (profile.gain ?? 1));
        if (!span || span.score < this.lowest) continue;
        spans.push(span);
        this.lowest = Math.max(this.lowest, span.score - SCORE_RANGE);
      }
    }
  }

  private endScore(edge: number, meanStrength: number, length: number): number {
    const { positions, strengths, dullness, prominence, barsBeyond, count } = this.edges;
    const strength = Math.abs(strengths[edge]!) / meanStrength;
    const outer = strengths[edge]! < 0 ? edge - 1 : edge + 1;
    const isCrowded = outer >= 0 && outer < count && Math.abs(positions[outer]! - positions[edge]!) < length / 17;
    return (
      ODDS.faintEnd * Math.max(0, 0.5 - strength) +
      ODDS.faintBesideNeighbours * Math.max(0, 0.5 - prominence[edge]!) +
      ODDS.barsBeyond * barsBeyond[edge]! +
      // A guard is thin, so its edge is seldom stronger than most. The border of a label or a box is.
      ODDS.strongEnd * Math.max(0, strength - 1.15) +
      ODDS.dullPaper * dullness[edge]! +
      (isCrowded ? ODDS.crowdedEnd * Math.min(1, Math.abs(strengths[outer]! / strengths[edge]!)) : 0)
    );
  }
}

/** Both are in modules. */
function quietScore(before: number, after: number): number {
  return ODDS.quietModule * (Math.min(5, before) + Math.min(5, after) + Math.min(AMPLE_QUIET, before, after));
}

/** The layout with the most modules makes the most of the paper at the ends. */
function mostFromLayoutWith(clearBefore: number, clearAfter: number, length: number): number {
  const module = length / MOST_MODULES;
  return quietScore(clearBefore / module, clearAfter / module) + 2 * ODDS.guard + ODDS.allEdges + ODDS.ean13;
}

function spanAs(layout: Layout, stretch: Stretch, pixelsPerSample: number): Span | undefined {
  const { start, end, edges, guards, isInverted } = stretch;
  const share = edges / layout.edges;
  const module = (end - start) / layout.modules;
  const quietBefore = Math.min(AMPLE_QUIET, stretch.clearBefore / module);
  const quietAfter = Math.min(AMPLE_QUIET, stretch.clearAfter / module);
  const quiet = Math.min(quietBefore, quietAfter);
  const kind = layout.isLong ? 'long' : 'short';
  if (share < FEWEST_EDGES || share > MOST_EDGES) return undefined;
  if (module * pixelsPerSample < FINEST_MODULE[kind] || quiet < LEAST_QUIET[kind]) return undefined;
  // The middle of a UPC-A can be a flawless EAN-8, with the rest of its bars close by on both sides.
  if (layout.name === 'ean-8' && !stretch.isOpen && Math.max(quietBefore, quietAfter) < WIDEST_SPACE) return undefined;
  const widestSpace = stretch.widestSpace / module;
  const score =
    stretch.score +
    quietScore(quietBefore, quietAfter) +
    ODDS.wideSpace * Math.max(0, widestSpace - 4.5) +
    ODDS.guard * (Number(guards[0] < WIDEST_GUARD * module) + Number(guards[1] < WIDEST_GUARD * module)) +
    ODDS.extraEdges * Math.max(0, share - 1) +
    ODDS.fewEdges * Math.max(0, FEW_EDGES - share) +
    ODDS.wideRun * Math.max(0, stretch.widestRun / module - 5.5) +
    (share === 1 ? ODDS.allEdges : 0) +
    (layout.isLong ? ODDS.ean13 : 0);
  return { layout, start, end, quietBefore, quietAfter, widestSpace, isInverted, score };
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
