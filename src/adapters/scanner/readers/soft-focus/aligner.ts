import { type BlurTable, blurTable, GUARD_STRIDE, NARROWEST, USUAL_WIDTH, WIDTHS } from './blur-table';
import { DIGIT_MODULES, MOST_DIGITS, PATTERNS, patternEdges, type Segment } from './layouts';
import { LINE_CAPACITY, MARGIN, SAMPLES_PER_MODULE, type ScanLine } from './scan-line';
import { clamp } from './smoothing';

const BLUR_STEP = 0.1;
const MOST_SEGMENTS = MOST_DIGITS + 3;
const STATES = LINE_CAPACITY * WIDTHS;
/** How far an end may lie from where the span put it, in samples. */
const END_SLACK = 9;
/** These costs are in samples' worth of signal energy. */
const BEND_COST = 2;
const STRETCH_COST = 0.02;
const BEAM = 45;
const SHARPEST_BEND = 3;
const UNREACHED = 1e9;

/** Where each segment of a symbol lies on a scan line, and a first guess at its digits. */
export interface Alignment {
  /** In samples: the start of each segment, then the end of the last. */
  readonly boundaries: readonly number[];
  readonly patterns: readonly number[];
  readonly blur: number;
  /** Half the difference between ink and paper, in units of the line's contrast. */
  readonly amplitude: number;
  /** The share of the signal that this alignment leaves unexplained. */
  readonly misfit: number;
}

/**
 * Finds the best chain of guards and digits by dynamic programming over each segment's position and width.
 * The squared error of a pattern is the signal's energy, plus the pattern's, less twice their product; and the
 * product is a few look-ups in the running total of the blurred signal.
 */
export class Aligner {
  private readonly tables = new Map<number, BlurTable>();
  private readonly edges = patternEdges();
  private readonly ink = new Float64Array(LINE_CAPACITY);
  private readonly energyBefore = new Float64Array(LINE_CAPACITY + 1);
  /** At every seventh of a sample, so that each module of a digit starts on an entry. */
  private readonly inkBefore = new Float64Array((LINE_CAPACITY + 1) * DIGIT_MODULES);
  /** By segment boundary, then position, then the width of the segment that ends there. */
  private readonly costs = new Float32Array((MOST_SEGMENTS + 1) * STATES);
  private readonly earlierWidths = new Uint8Array((MOST_SEGMENTS + 1) * STATES);
  private readonly chosenPatterns = new Uint8Array((MOST_SEGMENTS + 1) * STATES);
  private readonly entryCosts = new Float64Array(WIDTHS);
  private readonly entryWidths = new Uint8Array(WIDTHS);

  /** Gives up as soon as the misfit is heading above `worstMisfit`. */
  align(line: ScanLine, blurGuess: number, worstMisfit: number): Alignment | undefined {
    const steps = Math.round(blurGuess / BLUR_STEP);
    const table = this.tables.get(steps) ?? blurTable(steps * BLUR_STEP);
    this.tables.set(steps, table);
    this.prepare(line, table);
    const { costs, energyBefore, inkBefore } = this;
    const { segments, modules } = line.layout;
    const { unit } = table;
    const symbolEnergy =
      modules * SAMPLES_PER_MODULE * unit + table.gain * (line.to - line.from - modules * SAMPLES_PER_MODULE);
    const paperCost = (to: number): number => energyBefore[to]! + 2 * inkBefore[to * DIGIT_MODULES]! + table.gain * to;

    let best = UNREACHED;
    for (let position = MARGIN - END_SLACK; position <= MARGIN + END_SLACK; position++) {
      costs.fill(paperCost(position), position * WIDTHS, (position + 1) * WIDTHS);
      best = Math.min(best, paperCost(position));
    }
    for (let index = 0; index < segments.length; index++) {
      best = this.advance(line, index, table, best + BEAM * unit);
      const covered = (segments[index]!.start + segments[index]!.modules) / modules;
      if (best > worstMisfit * symbolEnergy * Math.min(1, 0.3 + covered)) return undefined;
    }

    let last = 0;
    best = UNREACHED;
    for (let position = line.length - MARGIN - END_SLACK; position <= line.length - MARGIN + END_SLACK; position++) {
      for (let state = position * WIDTHS; state < (position + 1) * WIDTHS; state++) {
        const cost = costs[segments.length * STATES + state]! + paperCost(line.length) - paperCost(position);
        if (cost < best) {
          best = cost;
          last = state;
        }
      }
    }
    const misfit = best / symbolEnergy;
    if (misfit > worstMisfit) return undefined;
    const { boundaries, patterns } = this.traceBack(segments, last);
    return { boundaries, patterns, blur: steps * BLUR_STEP, amplitude: 1 / table.contrast, misfit };
  }

  /** Scales the line to 1 for ink and -1 for paper, and takes its running totals. */
  private prepare({ darkness, level, contrast, length, from, to }: ScanLine, table: BlurTable): void {
    const { ink, energyBefore, inkBefore } = this;
    const { kernel } = table;
    for (let index = 0; index < length; index++) {
      const value = clamp(((darkness[index]! - level[index]!) / contrast[index]!) * table.contrast, -1.1, 1.1);
      ink[index] = index < from || index >= to ? -1 : value;
    }
    const radius = kernel.length >> 1;
    let total = 0;
    for (let index = 0; index < length; index++) {
      let blurred = 0;
      let weighted = 0;
      for (let tap = 0; tap < kernel.length; tap++) {
        const at = index - radius + tap;
        const value = at < 0 || at >= length ? -1 : ink[at]!;
        blurred += kernel[tap]! * value;
        weighted += table.metric[tap]! * value;
      }
      energyBefore[index + 1] = energyBefore[index]! + ink[index]! * weighted;
      for (let part = 0; part < DIGIT_MODULES; part++) {
        inkBefore[index * DIGIT_MODULES + part] = total;
        total += blurred * (1 / DIGIT_MODULES);
      }
    }
    inkBefore[length * DIGIT_MODULES] = total;
  }

  /** Extends every chain that costs less than `limit` by one segment, and returns the lowest new cost. */
  private advance(line: ScanLine, index: number, table: BlurTable, limit: number): number {
    const { costs, entryCosts, entryWidths, energyBefore, inkBefore, edges } = this;
    const { digitEnergies } = table;
    const { segments, modules } = line.layout;
    const segment = segments[index]!;
    const { unit } = table;
    const [first, last] = corridor(segment.start, modules);
    const [firstEnd, lastEnd] = corridor(segment.start + segment.modules, modules);
    const isOuter = index === 0 || index === segments.length - 1;
    const guardEnergies = isOuter ? table.outerGuardEnergies : table.innerGuardEnergies;
    const sign = segment.firstEdge % 2 === 0 ? 1 : -1;
    const next = (index + 1) * STATES;
    costs.fill(UNREACHED, next + firstEnd * WIDTHS, next + (lastEnd + 1) * WIDTHS);

    let best = UNREACHED;
    for (let position = first; position <= last; position++) {
      if (!this.enter(index * STATES + position * WIDTHS, limit, BEND_COST * unit)) continue;
      const origin = position * DIGIT_MODULES;
      for (let choice = 0; choice < WIDTHS; choice++) {
        if (entryCosts[choice]! > limit) continue;
        const width = NARROWEST + choice;
        const end = position + lengthOf(segment, width);
        if (end < firstEnd || end > lastEnd) continue;

        let own = UNREACHED;
        let chosen = 0;
        if (segment.patterns === 0) {
          const module = ((end - position) * DIGIT_MODULES) / segment.modules;
          let product = 0;
          for (let at = 0; at < segment.modules; at++) {
            const ink =
              inkBefore[origin + Math.round((at + 1) * module)]! - inkBefore[origin + Math.round(at * module)]!;
            product += at & 1 ? -ink : ink;
          }
          own = guardEnergies[choice * GUARD_STRIDE + segment.modules]! - 2 * sign * product;
        } else {
          for (let pattern = 0; pattern < segment.patterns; pattern++) {
            const inner =
              inkBefore[origin + edges[3 * pattern]! * width]! -
              inkBefore[origin + edges[3 * pattern + 1]! * width]! +
              inkBefore[origin + edges[3 * pattern + 2]! * width]!;
            const cost = digitEnergies[choice * PATTERNS + pattern]! - 4 * sign * inner;
            if (cost < own) {
              own = cost;
              chosen = pattern;
            }
          }
          own += 2 * sign * (inkBefore[origin]! + inkBefore[end * DIGIT_MODULES]!);
        }
        const stretch = STRETCH_COST * unit * (width - USUAL_WIDTH) * (width - USUAL_WIDTH);
        const cost = entryCosts[choice]! + own + stretch + energyBefore[end]! - energyBefore[position]!;
        const state = next + end * WIDTHS + choice;
        costs[state] = cost;
        this.earlierWidths[state] = entryWidths[choice]!;
        this.chosenPatterns[state] = chosen;
        if (cost < best) best = cost;
      }
    }
    return best;
  }

  /** Finds the cheapest way into each width from the chains that end at one position. False if there is none. */
  private enter(states: number, limit: number, bendCost: number): boolean {
    const { costs, entryCosts, entryWidths } = this;
    let isReached = false;
    for (let earlier = 0; earlier < WIDTHS; earlier++) {
      const cost = costs[states + earlier]!;
      if (cost > limit) continue;
      if (!isReached) for (let choice = 0; choice < WIDTHS; choice++) entryCosts[choice] = UNREACHED;
      isReached = true;
      const widest = Math.min(WIDTHS - 1, earlier + SHARPEST_BEND);
      for (let choice = Math.max(0, earlier - SHARPEST_BEND); choice <= widest; choice++) {
        const bent = cost + bendCost * (choice - earlier) * (choice - earlier);
        if (bent < entryCosts[choice]!) {
          entryCosts[choice] = bent;
          entryWidths[choice] = earlier;
        }
      }
    }
    return isReached;
  }

  private traceBack(segments: readonly Segment[], last: number): Pick<Alignment, 'boundaries' | 'patterns'> {
    let position = Math.floor(last / WIDTHS);
    let choice = last % WIDTHS;
    const boundaries = [position];
    const patterns: number[] = [];
    for (let index = segments.length; index > 0; index--) {
      const segment = segments[index - 1]!;
      const state = index * STATES + position * WIDTHS + choice;
      if (segment.patterns > 0) patterns.unshift(this.chosenPatterns[state]!);
      position -= lengthOf(segment, NARROWEST + choice);
      choice = this.earlierWidths[state]!;
      boundaries.unshift(position);
    }
    return { boundaries, patterns };
  }
}

function lengthOf(segment: Segment, digitWidth: number): number {
  return ((segment.modules * digitWidth + 3) / DIGIT_MODULES) | 0;
}

/** The positions that a module may take. Perspective moves the middle of a symbol most. */
function corridor(module: number, modules: number): [number, number] {
  const slack = END_SLACK + Math.round((module * (modules - module)) / modules);
  const usual = MARGIN + module * SAMPLES_PER_MODULE;
  return [usual - slack, usual + slack];
}
