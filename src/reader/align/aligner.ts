import { POSITIONS, UNREACHED, WIDTHS } from '../kernels/sizes';
import type { Workspace } from '../kernels/workspace';
import type { Layout } from '../symbol/layouts';
import { type BlurTable, blurTable, SLOW_WEIGHT } from './blur-table';
import { MARGIN, SAMPLES_PER_MODULE, type ScanLine } from './scan-line';
import { lengthOf, SegmentCosts } from './segment-costs';

const BLUR_STEP = 0.1;
/** How far an end may lie from where the span put it, in samples. */
const END_SLACK = 9;
/** The most by which neighbouring digits may differ in width, in samples. */
const SHARPEST_BEND = 3;
/** These two are in samples' worth of energy. A chain that falls behind the best by the beam is dropped. */
const BEND_COST = 1.2;
const BEAM = 45;
/** A chain may use up this share of the worst misfit more than its length accounts for. */
const HEAD_START = 0.16;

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
  private readonly workspace: Workspace;
  private readonly segmentCosts: SegmentCosts;
  private readonly tables = new Map<number, BlurTable>();
  /** By segment boundary, then the width of the segment that ends there, then position. */
  private readonly chains = new Map<Layout, Float32Array[]>();
  private bendCost = 0;
  private sharpestBend = 0;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.segmentCosts = new SegmentCosts(workspace);
  }

  /** Gives up as soon as the misfit is heading above `worstMisfit`. `suppleness` is as in `ModelFitter`. */
  align(line: ScanLine, suppleness: number, worstMisfit: number): Alignment | undefined {
    const { segmentCosts } = this;
    const { segments, modules } = line.layout;
    const table = this.tableFor(line.blur);
    const chains = this.chainsFor(line.layout);
    segmentCosts.load(line, table);
    this.bendCost = (BEND_COST * table.sampleEnergy) / suppleness ** 2;
    this.sharpestBend = Math.round(SHARPEST_BEND * Math.sqrt(suppleness));
    const samples = modules * SAMPLES_PER_MODULE;
    const energy = samples * table.sampleEnergy + SLOW_WEIGHT * (line.to - line.from - samples);

    let best = UNREACHED;
    for (let start = MARGIN - END_SLACK; start <= MARGIN + END_SLACK; start++) {
      for (let width = 0; width < WIDTHS; width++) chains[0]![width * POSITIONS + start] = segmentCosts.paper(start);
      best = Math.min(best, segmentCosts.paper(start));
    }
    for (const [index, segment] of segments.entries()) {
      const covered = segment.start + segment.modules;
      const most = worstMisfit * energy * Math.min(1, HEAD_START + covered / modules);
      const limit = Math.min(most, best + BEAM * table.sampleEnergy);
      const usual = MARGIN + covered * SAMPLES_PER_MODULE;
      const slack = slackAt(covered, modules);
      const { terms, common, patterns } = segmentCosts.recipesFor(segment);
      best = this.workspace.kernels.extendChains(
        chains[index]!,
        chains[index + 1]!,
        usual - slack,
        usual + slack,
        limit,
        this.bendCost,
        this.sharpestBend,
        segmentCosts.totals,
        terms,
        common,
        table.energies[segment.modules]!,
        patterns,
      );
      if (best > most) return undefined;
    }

    const whole = chains[segments.length]!;
    let last = 0;
    best = UNREACHED;
    for (let end = MARGIN + samples - END_SLACK; end <= MARGIN + samples + END_SLACK; end++) {
      const paperAfter = segmentCosts.paper(line.length) - segmentCosts.paper(end);
      for (let state = end; state < whole.length; state += POSITIONS) {
        if (whole[state]! + paperAfter >= best) continue;
        best = whole[state]! + paperAfter;
        last = state;
      }
    }
    if (best > worstMisfit * energy) return undefined;
    const { boundaries, patterns } = this.traceBack(line.layout, table, last);
    return { boundaries, patterns, blur: line.blur, amplitude: 1 / table.contrast, misfit: best / energy };
  }

  amplitudeAt(blur: number): number {
    return 1 / this.tableFor(blur).contrast;
  }

  private tableFor(blur: number): BlurTable {
    const steps = Math.round(blur / BLUR_STEP);
    const table = this.tables.get(steps) ?? blurTable(steps * BLUR_STEP, this.workspace);
    this.tables.set(steps, table);
    return table;
  }

  /** Each layout has its own, so that positions which it never reaches need not be cleared. */
  private chainsFor(layout: Layout): Float32Array[] {
    const chains =
      this.chains.get(layout) ??
      Array.from({ length: layout.segments.length + 1 }, () =>
        this.workspace.floats(WIDTHS * POSITIONS).fill(UNREACHED),
      );
    this.chains.set(layout, chains);
    return chains;
  }

  /** The choices are worked out again for the winning chain, which is cheaper than storing them for all. */
  private traceBack(layout: Layout, table: BlurTable, last: number): Pick<Alignment, 'boundaries' | 'patterns'> {
    let position = last % POSITIONS;
    let width = (last / POSITIONS) | 0;
    const boundaries = [position];
    const patterns: number[] = [];
    for (let index = layout.segments.length - 1; index >= 0; index--) {
      const segment = layout.segments[index]!;
      if (segment.patterns > 0)
        patterns.unshift(this.segmentCosts.bestPattern(segment, position, width, table.energies[segment.modules]!));
      position -= lengthOf(segment, width);
      boundaries.unshift(position);
      width = this.cheapestBefore(this.chainsFor(layout)[index]!, position, width);
    }
    return { boundaries, patterns };
  }

  private cheapestBefore(costs: Float32Array, position: number, width: number): number {
    const costFrom = (earlier: number): number =>
      costs[earlier * POSITIONS + position]! + this.bendCost * (width - earlier) ** 2;
    let best = Math.max(0, width - this.sharpestBend);
    for (let earlier = best + 1; earlier <= Math.min(WIDTHS - 1, width + this.sharpestBend); earlier++) {
      if (costFrom(earlier) < costFrom(best)) best = earlier;
    }
    return best;
  }
}

/** How far a module may lie from its usual place: an even number of samples. Perspective moves the middle most. */
function slackAt(module: number, modules: number): number {
  return (END_SLACK + 1 + (module * (modules - module)) / modules) & ~1;
}
