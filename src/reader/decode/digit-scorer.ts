import type { ModelFitter } from '../fit/model-fitter';
import { TONE } from '../fit/symbol-model';
import { WINDOW } from '../kernels/sizes';
import type { Kernels, Workspace } from '../kernels/workspace';
import { type DigitCosts, IMPOSSIBLE } from '../symbol/code-search';
import { DIGIT_MODULES, PATTERNS, patternEdges } from '../symbol/layouts';

/** A pattern that costs more than this is no rival, however much a refit would help it. */
const WORTH_A_REFIT = 100;
const CLOSEST_RIVALS = 3;
const LEFT_AFTER_REFIT = 0.7;
/** The rows that `tryPatterns` takes before those of the edges. */
const FIRST_EDGE_ROW = 5;

/** For each inner module boundary there are two: for an edge of the digit's own sign, and for one of the opposite. */
function edgeRow(module: number, isOpposite: boolean): number {
  return (FIRST_EDGE_ROW + 2 * (module - 1) + Number(isOpposite)) * WINDOW;
}

/** Tries every pattern in every place of a fitted model, with the other places left as they are. */
export class DigitScorer {
  private readonly fitter: ModelFitter;
  private readonly kernels: Kernels;
  /** These four are as `tryPatterns` takes them. */
  private readonly rows: Float32Array;
  private readonly edges: Int32Array;
  private readonly changes: Float32Array;
  private readonly ownCosts: Float32Array;

  constructor(fitter: ModelFitter, workspace: Workspace) {
    this.fitter = fitter;
    this.kernels = workspace.kernels;
    this.rows = workspace.floats(edgeRow(DIGIT_MODULES, false));
    this.edges = workspace.integers(3 * PATTERNS);
    this.edges.set([...patternEdges()].map((module, at) => edgeRow(module, at % 3 !== 1)));
    this.changes = workspace.floats(PATTERNS * WINDOW);
    this.ownCosts = workspace.floats(PATTERNS);
  }

  score(costs: DigitCosts): void {
    costs.fill(IMPOSSIBLE);
    for (let place = 0; place < this.fitter.model.line.layout.places.length; place++) this.scorePlace(place, costs);
  }

  private scorePlace(place: number, costs: DigitCosts): void {
    const { rows, ownCosts, changes } = this;
    const { model, equations } = this.fitter;
    const { line } = model;
    const { start, firstEdge, patterns } = line.layout.places[place]!;
    const reach = 2.5 * model.blurAt(model.positionOf(start)) + 1;
    const from = Math.max(line.from, Math.floor(model.positionOf(start + 1) - reach)) | 0;
    const to = Math.min(line.to, from + WINDOW, Math.ceil(model.positionOf(start + DIGIT_MODULES - 1) + reach)) | 0;
    const sign = firstEdge % 2 === 0 ? 1 : -1;
    for (let module = 1; module < DIGIT_MODULES; module++) {
      // The middle edge of a digit cannot lie next to an end.
      if (module > 1 && module < DIGIT_MODULES - 1)
        model.drawEdge(start + module, sign, from, to, rows, edgeRow(module, false));
      model.drawEdge(start + module, -sign, from, to, rows, edgeRow(module, true));
    }
    const current = model.patterns[place]!;
    this.describeWindow(current, from, to);
    this.kernels.tryPatterns(rows, to - from, this.edges, patterns, changes, ownCosts);

    // Geometry and lighting were fitted to the current pattern, which flatters it. For the closest rivals the gain
    // from a refit is worked out, and for the rest it is allowed for.
    for (let pattern = 0; pattern < patterns; pattern++) {
      const cost = ownCosts[pattern]!;
      let rank = cost < WORTH_A_REFIT ? 0 : patterns;
      for (let other = 0; other < patterns && rank <= CLOSEST_RIVALS; other++) if (ownCosts[other]! < cost) rank++;
      costs[place * PATTERNS + pattern] =
        rank <= CLOSEST_RIVALS && pattern !== current
          ? cost - equations.explained(from, to - from, changes, pattern * WINDOW)
          : cost * LEFT_AFTER_REFIT;
    }
    costs[place * PATTERNS + current] = 0;
  }

  private describeWindow(pattern: number, from: number, to: number): void {
    const { rows, edges } = this;
    const { weights, model } = this.fitter;
    const { ink, amplitudes, residuals } = model;
    const tone = model.parameters[TONE]!;
    rows.fill(0, 0, FIRST_EDGE_ROW * WINDOW);
    for (let index = from, at = 0; index < to; index++, at++) {
      rows[at] =
        rows[at + edges[3 * pattern]!]! + rows[at + edges[3 * pattern + 1]!]! + rows[at + edges[3 * pattern + 2]!]!;
      rows[at + WINDOW] = amplitudes[index]! * (1 + 2 * tone * ink[index]!);
      rows[at + 2 * WINDOW] = amplitudes[index]! * tone;
      rows[at + 3 * WINDOW] = residuals[index]!;
      rows[at + 4 * WINDOW] = weights[index]!;
    }
  }
}
