import { LINE_CAPACITY } from '../align/scan-line';
import type { ModelFitter } from '../fit/model-fitter';
import { TONE } from '../fit/symbol-model';
import { DIGIT_MODULES, MOST_DIGITS, PATTERNS, patternEdges } from './layouts';

/** By place, then pattern: how much worse the fit would be with that pattern there. */
export type DigitCosts = Float64Array;

export const IMPOSSIBLE = 1e6;
/** A pattern that costs more than this is no rival, however much a refit would help it. */
const WORTH_A_REFIT = 100;
const CLOSEST_RIVALS = 3;
const LEFT_AFTER_REFIT = 0.7;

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
  private readonly order = new Uint8Array(PATTERNS);
  /** The samples that the place in hand can affect. */
  private from = 0;
  private length = 0;

  constructor(fitter: ModelFitter) {
    this.fitter = fitter;
  }

  score(costs: DigitCosts): void {
    costs.fill(IMPOSSIBLE);
    for (let place = 0; place < this.fitter.model.line.layout.places.length; place++) this.scorePlace(place, costs);
  }

  private scorePlace(place: number, costs: DigitCosts): void {
    const { fitter, steps } = this;
    const { model } = fitter;
    const { line } = model;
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

    const current = model.patterns[place]!;
    const row = place * PATTERNS;
    this.length = length;
    this.from = from;
    this.takeOut(current);
    for (let pattern = 0; pattern < patterns; pattern++) costs[row + pattern] = this.costOfChange(pattern);

    // Geometry and lighting were fitted to the current pattern, which flatters it. For the closest rivals the gain
    // from a refit is worked out, and for the rest it is allowed for.
    const { order } = this;
    for (let pattern = 0; pattern < patterns; pattern++) {
      let rank = pattern;
      for (; rank > 0 && costs[row + order[rank - 1]!]! > costs[row + pattern]!; rank--) order[rank] = order[rank - 1]!;
      order[rank] = pattern;
    }
    for (let rank = 0; rank < patterns; rank++) {
      const pattern = order[rank]!;
      const cost = costs[row + pattern]!;
      if (pattern === current) continue;
      if (rank <= CLOSEST_RIVALS && cost < WORTH_A_REFIT) {
        this.costOfChange(pattern);
        costs[row + pattern] = cost - fitter.absorbed(this.change, from, to);
      } else {
        costs[row + pattern] = cost * LEFT_AFTER_REFIT;
      }
    }
  }

  /** Leaves the model's ink without this pattern's inner edges in `others`. */
  private takeOut(pattern: number): void {
    const { edges, steps, others, from, length } = this;
    const { ink } = this.fitter.model;
    const first = (2 * edges[3 * pattern]! + 1) * length;
    const second = 2 * edges[3 * pattern + 1]! * length;
    const third = (2 * edges[3 * pattern + 2]! + 1) * length;
    for (let at = 0; at < length; at++) {
      others[at] = ink[from + at]! - steps[first + at]! - steps[second + at]! - steps[third + at]!;
    }
  }

  /** Leaves the change in darkness in `change`. */
  private costOfChange(pattern: number): number {
    const { edges, steps, others, change, from, length } = this;
    const { weights, model } = this.fitter;
    const { ink, amplitudes, residuals } = model;
    const tone = model.parameters[TONE]!;
    const first = (2 * edges[3 * pattern]! + 1) * length;
    const second = 2 * edges[3 * pattern + 1]! * length;
    const third = (2 * edges[3 * pattern + 2]! + 1) * length;
    let cost = 0;
    for (let at = 0, index = from; at < length; at++, index++) {
      const changed = others[at]! + steps[first + at]! + steps[second + at]! + steps[third + at]!;
      const difference = amplitudes[index]! * (changed - ink[index]!) * (1 + tone * (changed + ink[index]!));
      change[at] = difference;
      cost += weights[index]! * difference * (difference - 2 * residuals[index]!);
    }
    return cost;
  }
}
