import type { Profile } from '../sample/profile';
import { Runs } from '../sample/runs';
import { AMPLE_QUIET, type Span } from '../sample/spans';
import { likeliestPatterns, newDigitCosts } from '../symbol/code-search';
import { DIGIT_MODULES, type Layout, PATTERNS, patternEdges } from '../symbol/layouts';
import { MARGIN, SAMPLES_PER_MODULE } from './scan-line';

/** As shares of a profile's range: a large swing passes over sharpening halos, and a small one finds faint bars. */
const SWINGS = [0.22, 0.09];
/** In grey levels. */
const LEAST_SWING = 6;
const FEWEST_EDGES = 14;
/** In modules. A short code needs more, since part of a long one can pass for it. */
const LONG_QUIET = 2.5;
const SHORT_QUIET = 4.5;
/** A guard or digit may be this many times wider or narrower than the symbol's length suggests. */
const MOST_STRETCH = 1.45;
/** The mean squared error of a digit's edges, in modules. */
const WORST_ERROR = 0.4;

/** An alignment that was read off the edges. */
export interface SharpGuess {
  readonly span: Span;
  readonly isReversed: boolean;
  /** As in `Alignment`. */
  readonly boundaries: readonly number[];
  readonly patterns: readonly number[];
  readonly error: number;
}

/** Aligns a symbol whose every edge shows, as common readers do. That is only a guess, for the fit to test. */
export class SharpAligner {
  private readonly layouts: readonly Layout[];
  private readonly innerEdges = patternEdges();
  private readonly runs = new Runs();
  private readonly costs = newDigitCosts();

  constructor(layouts: readonly Layout[]) {
    this.layouts = layouts;
  }

  /** The one nearest the profile's centre. */
  guess(profile: Profile): SharpGuess | undefined {
    const { values, length } = profile;
    let darkest = 255;
    let lightest = 0;
    for (let index = 0; index < length; index += 2) {
      if (values[index]! < darkest) darkest = values[index]!;
      if (values[index]! > lightest) lightest = values[index]!;
    }
    for (const swing of SWINGS) {
      this.runs.cut(profile, Math.max(LEAST_SWING, swing * (lightest - darkest)));
      if (this.runs.edgeCount < FEWEST_EDGES) return undefined;
      const guess = this.nearest(profile.centre);
      if (guess) return guess;
    }
    return undefined;
  }

  private nearest(centre: number): SharpGuess | undefined {
    const { runs } = this;
    const offCentre = ({ span }: SharpGuess): number => Math.abs(span.start + span.end - 2 * centre);
    let best: SharpGuess | undefined;
    for (const layout of this.layouts) {
      for (let first = 1; first + layout.edges < runs.edgeCount; first += 2) {
        const span = spanFrom(runs, first, layout);
        if (!span) continue;
        const forwards = this.face(runs, first, span, false);
        const backwards = this.face(runs, first, span, true);
        const guess = backwards && backwards.error < (forwards?.error ?? WORST_ERROR) ? backwards : forwards;
        if (guess && (!best || offCentre(guess) < offCentre(best))) best = guess;
      }
    }
    return best;
  }

  private face({ edges }: Runs, first: number, span: Span, isReversed: boolean): SharpGuess | undefined {
    const { costs, innerEdges } = this;
    const { layout, start, end } = span;
    const perModule = layout.modules / (end - start);
    const moduleAt = (edge: number): number =>
      perModule * (isReversed ? end - edges[first + layout.edges - 1 - edge]! : edges[first + edge]! - start);
    const boundaries: number[] = [];
    for (const { firstEdge, modules, patterns } of layout.segments) {
      const stretch = (moduleAt(firstEdge + (patterns > 0 ? 4 : modules)) - moduleAt(firstEdge)) / modules;
      if (stretch > MOST_STRETCH || stretch * MOST_STRETCH < 1) return undefined;
      boundaries.push(MARGIN + SAMPLES_PER_MODULE * moduleAt(firstEdge));
    }
    boundaries.push(MARGIN + SAMPLES_PER_MODULE * layout.modules);

    const spreadAt = (edge: number): number =>
      (moduleAt(edge + 3) - moduleAt(edge) - 3 * (moduleAt(edge + 2) - moduleAt(edge + 1))) / 4;
    const spread = (spreadAt(0) + spreadAt(layout.edges - 4)) / 2;
    layout.places.forEach(({ firstEdge, patterns }, place) => {
      const from = moduleAt(firstEdge);
      const scale = DIGIT_MODULES / (moduleAt(firstEdge + 4) - from);
      const a = scale * (moduleAt(firstEdge + 1) - from);
      const b = scale * (moduleAt(firstEdge + 2) - from);
      const c = scale * (moduleAt(firstEdge + 3) - from);
      // Distances between like edges do not change with ink spread, but leave 1 and 7, and 2 and 8, alike.
      const oddRuns = a + c - b - (firstEdge % 2 === 0 ? 2 : -2) * spread;
      for (let pattern = 0; pattern < patterns; pattern++) {
        const drawnB = innerEdges[3 * pattern + 1]!;
        const drawnA = innerEdges[3 * pattern]!;
        const drawnC = innerEdges[3 * pattern + 2]!;
        costs[place * PATTERNS + pattern] =
          (b - drawnB) ** 2 + (c - a - drawnC + drawnA) ** 2 + 0.1 * (oddRuns - drawnA - drawnC + drawnB) ** 2;
      }
    });
    const patterns = likeliestPatterns(layout, costs);
    const error =
      patterns.reduce((sum, pattern, place) => sum + costs[place * PATTERNS + pattern]!, 0) / patterns.length;
    return error < WORST_ERROR ? { span, isReversed, boundaries, patterns, error } : undefined;
  }
}

/** The edges from `first` on as a symbol, if there is paper beyond both ends. */
function spanFrom({ edges }: Runs, first: number, layout: Layout): Span | undefined {
  const start = edges[first]!;
  const end = edges[first + layout.edges - 1]!;
  const module = (end - start) / layout.modules;
  const before = (start - edges[first - 1]!) / module;
  const after = (edges[first + layout.edges]! - end) / module;
  if (Math.min(before, after) < (layout.isLong ? LONG_QUIET : SHORT_QUIET)) return undefined;
  const quietBefore = Math.min(AMPLE_QUIET, before);
  const quietAfter = Math.min(AMPLE_QUIET, after);
  return { layout, start, end, quietBefore, quietAfter, isInverted: false, score: 0 };
}
