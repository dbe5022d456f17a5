import { DIGIT_MODULES, type Layout, MOST_DIGITS, type Segment } from '../decode/layouts';
import { type BlurTable, blurTable, ENERGY_UNITS, NARROWEST, SLOW_WEIGHT, USUAL_WIDTH, WIDTHS } from './blur-table';
import { LINE_CAPACITY, MARGIN, SAMPLES_PER_MODULE, type ScanLine } from './scan-line';
import { SegmentCosts } from './segment-costs';

const BLUR_STEP = 0.1;
const MOST_SEGMENTS = MOST_DIGITS + 3;
const STATES = LINE_CAPACITY * WIDTHS;
/** How far an end may lie from where the span put it, in samples. */
const END_SLACK = 9;
/** The most by which neighbouring digits may differ in width, in samples. */
const SHARPEST_BEND = 3;
/** These three are in samples' worth of energy. A chain that falls behind the best by the beam is dropped. */
const BEND_COST = 2;
const STRETCH_COST = 0.02;
const BEAM = 45;
/** A chain may use up this share of the worst misfit more than its length accounts for. */
const HEAD_START = 0.16;
const UNREACHED = 1 << 29;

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
  /** The boundaries were measured, not rounded to whole samples, so the fit starts a step ahead. */
  readonly isExact?: boolean;
}

/** Finds the best chain of guards and digits, by dynamic programming over each segment's position and width. */
export class Aligner {
  private readonly tables = new Map<number, BlurTable>();
  private readonly segmentCosts = new SegmentCosts(this.tableFor(1));
  /** By segment boundary, then position, then the width of the segment that ends there. */
  private readonly costs = new Int32Array((MOST_SEGMENTS + 1) * STATES);
  private readonly entryCosts = new Int32Array(WIDTHS);
  private bendCost = 0;
  private sharpestBend = 0;
  private stretchCost = 0;

  /** Gives up as soon as the misfit is heading above `worstMisfit`. `suppleness` is as in `ModelFitter`. */
  align(line: ScanLine, suppleness: number, worstMisfit: number): Alignment | undefined {
    const { costs, segmentCosts } = this;
    const { segments, modules } = line.layout;
    const table = this.tableFor(line.blur);
    segmentCosts.load(line, table);
    this.bendCost = Math.round((BEND_COST * table.sampleEnergy) / suppleness ** 2);
    this.sharpestBend = Math.round(SHARPEST_BEND * Math.sqrt(suppleness));
    this.stretchCost = Math.round(STRETCH_COST * table.sampleEnergy);
    const samples = modules * SAMPLES_PER_MODULE;
    const energy = samples * table.sampleEnergy + SLOW_WEIGHT * ENERGY_UNITS * (line.to - line.from - samples);

    let best = UNREACHED;
    for (let position = MARGIN - END_SLACK; position <= MARGIN + END_SLACK; position++) {
      costs.fill(segmentCosts.paper(position), position * WIDTHS, (position + 1) * WIDTHS);
      best = Math.min(best, segmentCosts.paper(position));
    }
    for (let index = 0; index < segments.length; index++) {
      const covered = (segments[index]!.start + segments[index]!.modules) / modules;
      const most = worstMisfit * energy * Math.min(1, HEAD_START + covered);
      best = this.advance(line.layout, index, Math.min(most, best + BEAM * table.sampleEnergy) | 0);
      if (best > most) return undefined;
    }

    let last = 0;
    best = UNREACHED;
    for (let end = line.length - MARGIN - END_SLACK; end <= line.length - MARGIN + END_SLACK; end++) {
      const paperAfter = segmentCosts.paper(line.length) - segmentCosts.paper(end);
      for (let state = end * WIDTHS; state < (end + 1) * WIDTHS; state++) {
        if (costs[segments.length * STATES + state]! + paperAfter >= best) continue;
        best = costs[segments.length * STATES + state]! + paperAfter;
        last = state;
      }
    }
    if (best > worstMisfit * energy) return undefined;
    const { boundaries, patterns } = this.traceBack(segments, last);
    return { boundaries, patterns, blur: line.blur, amplitude: this.amplitudeAt(line.blur), misfit: best / energy };
  }

  amplitudeAt(blur: number): number {
    return 1 / this.tableFor(blur).contrast;
  }

  private tableFor(blur: number): BlurTable {
    const steps = Math.round(blur / BLUR_STEP);
    const table = this.tables.get(steps) ?? blurTable(steps * BLUR_STEP);
    this.tables.set(steps, table);
    return table;
  }

  /** Extends every chain that costs no more than `limit` by one segment, and returns the lowest new cost. */
  private advance({ segments, modules }: Layout, index: number, limit: number): number {
    const { costs, entryCosts, segmentCosts, stretchCost } = this;
    const segment = segments[index]!;
    const isGuard = segment.patterns === 0;
    const start = MARGIN + segment.start * SAMPLES_PER_MODULE;
    const startSlack = slackAt(segment.start, modules);
    const endSlack = slackAt(segment.start + segment.modules, modules);
    const firstEnd = start + segment.modules * SAMPLES_PER_MODULE - endSlack;
    const lastEnd = firstEnd + 2 * endSlack;
    const next = (index + 1) * STATES;
    costs.fill(UNREACHED, next + firstEnd * WIDTHS, next + (lastEnd + 1) * WIDTHS);

    let best = UNREACHED;
    for (let position = start - startSlack; position <= start + startSlack; position++) {
      if (!this.enter(index * STATES + position * WIDTHS, limit)) continue;
      for (let choice = 0; choice < WIDTHS; choice++) {
        if (entryCosts[choice]! > limit) continue;
        const width = NARROWEST + choice;
        const end = position + (isGuard ? lengthOf(segment, width) : width);
        if (end < firstEnd || end > lastEnd) continue;
        const own = isGuard
          ? segmentCosts.guard(segment, position, end, width)
          : segmentCosts.digit(segment, position, width);
        const stretch = width - USUAL_WIDTH;
        const cost = (entryCosts[choice]! + own + Math.imul(stretchCost, Math.imul(stretch, stretch))) | 0;
        costs[next + end * WIDTHS + choice] = cost;
        best = Math.min(best, cost);
      }
    }
    return best;
  }

  /** Finds the cheapest way into each width from the chains that end at one position. False if there is none. */
  private enter(states: number, limit: number): boolean {
    const { costs, entryCosts, bendCost } = this;
    let isReached = false;
    for (let earlier = 0; earlier < WIDTHS; earlier++) {
      const cost = costs[states + earlier]!;
      if (cost > limit) continue;
      if (!isReached) for (let choice = 0; choice < WIDTHS; choice++) entryCosts[choice] = UNREACHED;
      isReached = true;
      const widest = Math.min(WIDTHS - 1, earlier + this.sharpestBend);
      for (let choice = Math.max(0, earlier - this.sharpestBend); choice <= widest; choice++) {
        const bent = (cost + Math.imul(bendCost, Math.imul(choice - earlier, choice - earlier))) | 0;
        entryCosts[choice] = Math.min(entryCosts[choice]!, bent);
      }
    }
    return isReached;
  }

  /** The choices are worked out again for the winning chain, which is cheaper than storing them for all. */
  private traceBack(segments: readonly Segment[], last: number): Pick<Alignment, 'boundaries' | 'patterns'> {
    let position = Math.floor(last / WIDTHS);
    let choice = last % WIDTHS;
    const boundaries = [position];
    const patterns: number[] = [];
    for (let index = segments.length - 1; index >= 0; index--) {
      const segment = segments[index]!;
      position -= lengthOf(segment, NARROWEST + choice);
      boundaries.unshift(position);
      if (segment.patterns > 0) patterns.unshift(this.segmentCosts.bestPattern(segment, position, NARROWEST + choice));
      choice = this.cheapestBefore(index * STATES + position * WIDTHS, choice);
    }
    return { boundaries, patterns };
  }

  private cheapestBefore(states: number, choice: number): number {
    const costFrom = (earlier: number): number =>
      this.costs[states + earlier]! + this.bendCost * (choice - earlier) ** 2;
    let best = Math.max(0, choice - this.sharpestBend);
    for (let earlier = best + 1; earlier <= Math.min(WIDTHS - 1, choice + this.sharpestBend); earlier++) {
      if (costFrom(earlier) < costFrom(best)) best = earlier;
    }
    return best;
  }
}

function lengthOf(segment: Segment, digitWidth: number): number {
  return ((segment.modules * digitWidth + 3) / DIGIT_MODULES) | 0;
}

/** How far a module may lie from its usual place, in samples. Perspective moves the middle of a symbol most. */
function slackAt(module: number, modules: number): number {
  return (END_SLACK + (module * (modules - module)) / modules) | 0;
}
