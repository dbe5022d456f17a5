import { DIGIT_MODULES, MOST_DIGITS, PATTERNS, patternEdges } from './layouts';
import type { ModelFitter } from './model-fitter';
import { LINE_CAPACITY } from './scan-line';
import { TONE, toned } from './symbol-model';

/** By place, then pattern: how much worse the fit would be with that pattern there. */
export type DigitCosts = Float64Array;

export const IMPOSSIBLE = 1e6;
/** A pattern that costs more than this is no rival, however much a refit would help it. */
const WORTH_A_REFIT = 60;

export function newDigitCosts(): DigitCosts {
  return new Float64Array(MOST_DIGITS * PATTERNS);
}

/** Tries every pattern in every place of a fitted model, with the other places left as they are. */
export class DigitScorer {
  private readonly fitter: ModelFitter;
  private readonly edges = patternEdges();
  /** For each inner module boundary, the ink of an edge there: first of the digit's own sign, then of the opposite. */
  private readonly steps = new Float64Array(2 * DIGIT_MODULES * LINE_CAPACITY);
  private readonly others = new Float64Array(LINE_CAPACITY);
  private readonly change = new Float64Array(LINE_CAPACITY);

  constructor(fitter: ModelFitter) {
    this.fitter = fitter;
  }

  score(costs: DigitCosts): void {
    costs.fill(IMPOSSIBLE);
    for (let place = 0; place < this.fitter.model.line.layout.places.length; place++) this.scorePlace(place, costs);
  }

  private scorePlace(place: number, costs: DigitCosts): void {
    const { fitter, edges, steps, others, change } = this;
    const { model, weights } = fitter;
    const { line, ink, amplitudes, residuals } = model;
    const { start, firstEdge, patterns } = line.layout.places[place]!;
    const reach = 2.5 * model.blurAt(model.positionOf(start)) + 1;
    const from = Math.max(line.from, Math.floor(model.positionOf(start + 1) - reach)) | 0;
    const to = Math.min(line.to, Math.ceil(model.positionOf(start + DIGIT_MODULES - 1) + reach)) | 0;
    const length = Math.max(0, to - from);
    const sign = firstEdge % 2 === 0 ? 1 : -1;
    for (let module = 1; module < DIGIT_MODULES; module++) {
      model.drawEdge(start + module, sign, from, to, steps, 2 * module * length);
      model.drawEdge(start + module, -sign, from, to, steps, (2 * module + 1) * length);
    }

    const tone = model.parameters[TONE]!;
    const current = model.patterns[place]!;
    for (let turn = 0; turn < patterns; turn++) {
      const pattern = (current + turn) % patterns;
      const first = (2 * edges[3 * pattern]! + 1) * length;
      const second = 2 * edges[3 * pattern + 1]! * length;
      const third = (2 * edges[3 * pattern + 2]! + 1) * length;
      let cost = 0;
      for (let at = 0; at < length; at++) {
        const index = from + at;
        const own = steps[first + at]! + steps[second + at]! + steps[third + at]!;
        if (turn === 0) others[at] = ink[index]! - own;
        const difference = amplitudes[index]! * (toned(others[at]! + own, tone) - toned(ink[index]!, tone));
        change[at] = difference;
        cost += weights[index]! * difference * (difference - 2 * residuals[index]!);
      }
      // Geometry and lighting were fitted to the current pattern, which would otherwise flatter it.
      if (turn > 0 && cost < WORTH_A_REFIT) cost -= fitter.absorbed(change, from, to);
      costs[place * PATTERNS + pattern] = cost;
    }
  }
}
