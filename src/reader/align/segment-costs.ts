import { DIGIT_MODULES, PATTERNS, patternEdges, type Segment } from '../decode/layouts';
import { clamp } from '../maths/smoothing';
import { type BlurTable, ENERGY_UNITS, GUARD_STRIDE, NARROWEST, SLOW_WEIGHT } from './blur-table';
import { LINE_CAPACITY, type ScanLine } from './scan-line';

/** Paper laid beyond both ends, as far as the widest filter reaches. */
const PADDING = 20;
const CENTRE_GUARD = 5;

/**
 * The squared error of laying a guard or digit on a scan line. It is the line's energy there, plus the pattern's,
 * less twice their product; and the product is a few look-ups in a running total of the filtered line.
 */
export class SegmentCosts {
  private table: BlurTable;
  private readonly edges = patternEdges();
  private readonly ink = new Float64Array(LINE_CAPACITY + 2 * PADDING);
  private readonly energyBefore = new Int32Array(LINE_CAPACITY + 1);
  /** At every seventh of a sample, so that each module of a digit starts on an entry. */
  private readonly inkBefore = new Int32Array((LINE_CAPACITY + 1) * DIGIT_MODULES);

  constructor(table: BlurTable) {
    this.table = table;
  }

  /** Scales the line to 1 for ink and -1 for paper, and takes its running totals. */
  load({ darkness, level, contrast, length, from, to }: ScanLine, table: BlurTable): void {
    const { ink, energyBefore, inkBefore } = this;
    const { weighting, matchedFilter } = table;
    this.table = table;
    ink.fill(-1);
    for (let index = from; index < to; index++) {
      ink[PADDING + index] = clamp(((darkness[index]! - level[index]!) / contrast[index]!) * table.contrast, -1.1, 1.1);
    }
    let energy = 0;
    let total = 0;
    for (let index = 0; index < length; index++) {
      const at = PADDING + index;
      let weighted = weighting[0]! * ink[at]!;
      let matched = matchedFilter[0]! * ink[at]!;
      for (let tap = 1; tap < weighting.length; tap++) {
        const pair = ink[at - tap]! + ink[at + tap]!;
        weighted += weighting[tap]! * pair;
        matched += matchedFilter[tap]! * pair;
      }
      energy += ENERGY_UNITS * weighted * ink[at]!;
      energyBefore[index + 1] = energy;
      for (let part = 1; part <= DIGIT_MODULES; part++) {
        total += matched * (ENERGY_UNITS / DIGIT_MODULES);
        inkBefore[index * DIGIT_MODULES + part] = total;
      }
    }
  }

  /** Of bare paper from the start of the line. */
  paper(to: number): number {
    return (this.energyBefore[to]! + 2 * this.inkBefore[to * DIGIT_MODULES]! + SLOW_WEIGHT * ENERGY_UNITS * to) | 0;
  }

  guard({ modules, firstEdge }: Segment, from: number, to: number, width: number): number {
    const { inkBefore, energyBefore, table } = this;
    let product = 0;
    let before = inkBefore[from * DIGIT_MODULES]!;
    for (let at = 1; at <= modules; at++) {
      const after = inkBefore[from * DIGIT_MODULES + (((at * (to - from) * DIGIT_MODULES) / modules + 0.5) | 0)]!;
      product += (firstEdge + at) & 1 ? after - before : before - after;
      before = after;
    }
    const energies = modules === CENTRE_GUARD ? table.innerGuardEnergies : table.outerGuardEnergies;
    return (
      energyBefore[to]! - energyBefore[from]! + energies[(width - NARROWEST) * GUARD_STRIDE + modules]! - 2 * product
    );
  }

  /** Of the best pattern that may stand there. */
  digit({ firstEdge, patterns }: Segment, from: number, width: number): number {
    const { inkBefore, energyBefore } = this;
    const { digitEnergies } = this.table;
    const origin = from * DIGIT_MODULES;
    const factor = firstEdge & 1 ? 4 : -4;
    const a = Math.imul(factor, inkBefore[origin + width]!);
    const b = Math.imul(factor, inkBefore[origin + 2 * width]!);
    const c = Math.imul(factor, inkBefore[origin + 3 * width]!);
    const d = Math.imul(factor, inkBefore[origin + 4 * width]!);
    const e = Math.imul(factor, inkBefore[origin + 5 * width]!);
    const f = Math.imul(factor, inkBefore[origin + 6 * width]!);
    const row = (width - NARROWEST) * PATTERNS;
    let best = cheapestOfSet(digitEnergies, row, a, b, c, d, e, f);
    if (patterns === PATTERNS) best = Math.min(best, cheapestOfSet(digitEnergies, row + 10, f, e, d, c, b, a));
    const ends = Math.imul(factor >> 1, inkBefore[origin]! + inkBefore[origin + DIGIT_MODULES * width]!);
    return (energyBefore[from + width]! - energyBefore[from]! + best - ends) | 0;
  }

  /** Which pattern `digit` chose. */
  bestPattern({ firstEdge, patterns }: Segment, from: number, width: number): number {
    const inkTo = (edge: number): number => this.inkBefore[from * DIGIT_MODULES + this.edges[edge]! * width]!;
    const costOf = (pattern: number): number =>
      this.table.digitEnergies[(width - NARROWEST) * PATTERNS + pattern]! +
      (firstEdge & 1 ? 4 : -4) * (inkTo(3 * pattern) - inkTo(3 * pattern + 1) + inkTo(3 * pattern + 2));
    let best = 0;
    for (let pattern = 1; pattern < patterns; pattern++) if (costOf(pattern) < costOf(best)) best = pattern;
    return best;
  }
}

/**
 * The digits 0 to 9 of set A by their three inner edges, where `a` to `f` stand for the six inner module boundaries.
 * Set B is the same backwards. It is written out because this is the reader's hottest loop.
 */
function cheapestOfSet(
  energies: Int32Array,
  row: number,
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
): number {
  return Math.min(
    (energies[row]! + c - e + f) | 0,
    (energies[row + 1]! + b - d + f) | 0,
    (energies[row + 2]! + b - c + e) | 0,
    (energies[row + 3]! + a - e + f) | 0,
    (energies[row + 4]! + a - b + e) | 0,
    (energies[row + 5]! + a - c + f) | 0,
    (energies[row + 6]! + a - b + c) | 0,
    (energies[row + 7]! + a - d + e) | 0,
    (energies[row + 8]! + a - c + d) | 0,
    (energies[row + 9]! + c - d + f) | 0,
  );
}
