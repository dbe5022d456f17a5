import { ENERGIES, POSITIONS, RECIPE, WIDTHS } from '../kernels/sizes';
import { clamp } from '../kernels/smoothing';
import type { Workspace } from '../kernels/workspace';
import { DIGIT_MODULES, patternEdges, type Segment } from '../symbol/layouts';
import { type BlurTable, NARROWEST, SLOW_WEIGHT } from './blur-table';
import type { ScanLine } from './scan-line';

/** Paper laid beyond both ends, as far as the widest filter reaches. */
const PADDING = 20;
/**
 * The kinds of row in the totals. Each has one for an edge that begins a bar, and then one for an edge that ends it.
 * An inner edge has such a pair for every seventh of a sample, so that each module of a digit starts on an entry.
 */
const START = 0;
const END = 2;
const INNER = 4;

/** How to add up a segment's cost from the totals, for each width, as `extendChains` takes it. */
export interface Recipes {
  readonly terms: Int32Array;
  readonly common: number;
  readonly patterns: number;
}

export function lengthOf({ modules }: Segment, width: number): number {
  return ((modules * (NARROWEST + width) + 3) / DIGIT_MODULES) | 0;
}

/**
 * The squared error of laying a guard or digit on a scan line. It is the line's energy there, plus the pattern's,
 * less twice their product; and the product is a look-up for each edge, in a running total of the filtered line.
 */
export class SegmentCosts {
  readonly totals: Float32Array;
  private readonly workspace: Workspace;
  private readonly ink: Float32Array;
  private readonly weighted: Float32Array;
  private readonly matched: Float32Array;
  private readonly recipes = new Map<number, Recipes>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.totals = workspace.floats((INNER + 2 * DIGIT_MODULES) * POSITIONS);
    this.ink = workspace.floats(POSITIONS + 2 * PADDING);
    this.weighted = workspace.floats(POSITIONS);
    this.matched = workspace.floats(POSITIONS);
  }

  /** Scales the line to 1 for ink and -1 for paper, and takes its running totals. */
  load({ darkness, level, contrast, length, from, to }: ScanLine, table: BlurTable): void {
    const { ink, weighted, matched, totals } = this;
    const { convolve } = this.workspace.kernels;
    const taps = table.weighting.length;
    const first = taps >> 1;
    ink.fill(-1);
    for (let index = from; index < to; index++) {
      ink[first + index] = clamp(((darkness[index]! - level[index]!) / contrast[index]!) * table.contrast, -1.1, 1.1);
    }
    convolve(ink, table.weighting, taps, length + 1, weighted);
    convolve(ink, table.matchedFilter, taps, length + 1, matched);
    let energy = 0;
    let total = 0;
    for (let index = 0; index <= length; index++) {
      totals[START * POSITIONS + index] = total / 2 - energy;
      totals[(START + 1) * POSITIONS + index] = -total / 2 - energy;
      totals[END * POSITIONS + index] = energy + total / 2;
      totals[(END + 1) * POSITIONS + index] = energy - total / 2;
      energy += weighted[index]! * ink[first + index]!;
      const seventh = matched[index]! * (4 / DIGIT_MODULES);
      for (let at = INNER * POSITIONS + index; at < totals.length; at += 2 * POSITIONS, total += seventh) {
        totals[at] = total;
        totals[at + POSITIONS] = -total;
      }
    }
  }

  /** Of bare paper from the start of the line. */
  paper(to: number): number {
    return this.totals[END * POSITIONS + to]! + SLOW_WEIGHT * to;
  }

  recipesFor(segment: Segment): Recipes {
    const key = 2 * (segment.modules + segment.patterns) + (segment.firstEdge & 1);
    const recipes = this.recipes.get(key) ?? this.newRecipes(segment);
    this.recipes.set(key, recipes);
    return recipes;
  }

  /** Which pattern `extendChains` chose for a digit. */
  bestPattern(segment: Segment, end: number, width: number, energies: Float32Array): number {
    const { terms, common, patterns } = this.recipesFor(segment);
    let best = 0;
    let lowest = Number.POSITIVE_INFINITY;
    for (let pattern = 0, term = width * RECIPE + common + 1; pattern < patterns; pattern++) {
      let cost = energies[width * ENERGIES + pattern]!;
      for (let edge = 0; edge < 3; edge++) cost += this.totals[end + terms[term++]!]!;
      if (cost < lowest) [best, lowest] = [pattern, cost];
    }
    return best;
  }

  /** A guard counts as one pattern, made of its last three terms. */
  private newRecipes(segment: Segment): Recipes {
    const { modules, firstEdge, patterns } = segment;
    const terms = this.workspace.integers(WIDTHS * RECIPE);
    const innerEdges = patterns > 0 ? 3 : modules - 1;
    const places =
      patterns > 0
        ? [...patternEdges().subarray(0, 3 * patterns)]
        : Array.from({ length: innerEdges }, (_, at) => at + 1);
    const rowOf = (kind: number, edge: number): number => (kind + ((firstEdge + edge) & 1)) * POSITIONS;
    for (let width = 0; width < WIDTHS; width++) {
      const length = lengthOf(segment, width);
      const inner = places.map((module, at) => {
        const sevenths = Math.round((module * length * DIGIT_MODULES) / modules);
        return (
          rowOf(INNER + 2 * (sevenths % DIGIT_MODULES), 1 + (at % innerEdges)) +
          Math.floor(sevenths / DIGIT_MODULES) -
          length
        );
      });
      terms.set([length, rowOf(START, 0) - length, rowOf(END, innerEdges + 1), ...inner], width * RECIPE);
    }
    return { terms, common: innerEdges - 1, patterns: patterns || 1 };
  }
}
