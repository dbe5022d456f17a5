import { LINE_CAPACITY, SAMPLES_PER_MODULE } from '../align/scan-line';
import { clamp, Smoother } from '../maths/smoothing';
import { NormalEquations } from './normal-equations';
import { BLUR, MOST_PARAMETERS, SHARED_PARAMETERS, type SymbolModel, TONE, toned } from './symbol-model';

/** For each shared parameter, in order: what is usual, how far it commonly strays, and its limits. */
const SHARED_PRIORS = [
  { usual: 2, deviation: 3, low: 0.7, high: 6 },
  { usual: 0, deviation: 0.12, low: -0.5, high: 0.5 },
  { usual: 0.2, deviation: 0.5, low: -0.5, high: 1.2 },
  { usual: 0, deviation: 0.3, low: -1.2, high: 0.7 },
  { usual: 0, deviation: 0.6, low: -2.2, high: 2.2 },
  { usual: 0, deviation: 0.15, low: -0.45, high: 0.45 },
] as const;
const ITSELF = [1];
const SLOPE = [-1, 1];
const BEND = [1, -2, 1];
const KINK = [-1, 3, -3, 1];
/** How far each curve commonly strays from smooth: positions in samples, lighting as a share of the amplitude. */
const POSITION_BEND = 1.2;
const POSITION_KINK = 0.3;
const LEVEL_BEND = 0.09;
const AMPLITUDE_SLOPE = 0.2;
const AMPLITUDE_BEND = 0.08;
/** No real picture matches the model more closely than this share of the amplitude. */
const LEAST_NOISE = 0.015;
/** A sample depends on the shared parameters and on two knots of each curve. */
const TERMS = SHARED_PARAMETERS + 6;

/** Adjusts a model's parameters to its line by Gauss-Newton steps. Costs are chi-squared: twice the log-likelihood. */
export class ModelFitter {
  readonly model: SymbolModel;
  /** One over the noise variance of each sample, which is judged from the residuals around it. */
  readonly weights = new Float64Array(LINE_CAPACITY);
  /** The share of the signal's variance that the model leaves unexplained. */
  misfit = 1;
  /** 1 for a smooth surface, and more for a crumpled one, where position and lighting both change faster. */
  suppleness = 1;
  private readonly equations = new NormalEquations(MOST_PARAMETERS);
  private readonly derivatives = new Float64Array(LINE_CAPACITY * TERMS);
  private readonly unknowns = new Int32Array(TERMS);
  private readonly side = new Float64Array(MOST_PARAMETERS);
  private readonly smoother = new Smoother(LINE_CAPACITY);

  constructor(model: SymbolModel) {
    this.model = model;
  }

  /** Judges the noise afresh, so that glare or a crease counts for less than the clean parts. */
  reweigh(): void {
    const { weights, smoother } = this;
    const { residuals, parameters, line } = this.model;
    const { from, to, contrast } = line;
    for (let index = from; index < to; index++) weights[index] = residuals[index]! / contrast[index]!;
    // Noise finer than a module cannot be mistaken for a bar.
    smoother.box(weights, from, to, 1);
    let total = 0;
    for (let index = from; index < to; index++) {
      weights[index]! *= weights[index]!;
      total += weights[index]!;
    }
    this.misfit = total / (to - from);
    smoother.tent(weights, from, to, 3 * SAMPLES_PER_MODULE);
    const samplesAlike = Math.max(SAMPLES_PER_MODULE, 1.6 * parameters[BLUR]!);
    for (let index = from; index < to; index++) {
      const variance = 0.4 * this.misfit + 0.6 * weights[index]! + LEAST_NOISE ** 2;
      weights[index] = 1 / (variance * samplesAlike * contrast[index]! * contrast[index]!);
    }
  }

  /** Takes one step from the model as last drawn, and draws it again. */
  step(): void {
    const { model, equations } = this;
    const { parameters } = model;
    equations.reset(model.parameterCount);
    this.addSamples();
    this.priorCost(equations);
    equations.solve();
    for (let index = 0; index < model.parameterCount; index++) {
      const isPosition = index >= SHARED_PARAMETERS && index < model.firstLevel;
      const most = index === BLUR ? 0.35 * parameters[BLUR]! : isPosition ? 2 : 1;
      parameters[index]! += clamp(equations.vector[index]!, -most, most);
    }
    SHARED_PRIORS.forEach(({ low, high }, index) => {
      parameters[index] = clamp(parameters[index]!, low, high);
    });
    model.draw();
  }

  cost(): number {
    const { residuals, line } = this.model;
    let total = this.priorCost();
    for (let index = line.from; index < line.to; index++) {
      total += this.weights[index]! * residuals[index]! * residuals[index]!;
    }
    return total;
  }

  /** How much of the cost of a change to the samples `from` to `to` a refit would win back, judged at the last step. */
  absorbed(change: Float64Array, from: number, to: number): number {
    const { side, derivatives, unknowns, weights } = this;
    side.fill(0);
    for (let index = from, knot = -1; index < to; index++) {
      if ((this.model.knotPlaces[index]! | 0) !== knot) {
        knot = this.model.knotPlaces[index]! | 0;
        this.listUnknowns(knot);
      }
      const weighted = weights[index]! * change[index - from]!;
      for (let term = 0; term < TERMS; term++) side[unknowns[term]!]! += weighted * derivatives[index * TERMS + term]!;
    }
    return this.equations.explained(side);
  }

  private listUnknowns(knot: number): void {
    const { unknowns, model } = this;
    for (let term = 0; term < SHARED_PARAMETERS; term++) unknowns[term] = term;
    for (let next = 0; next < 2; next++) {
      unknowns[SHARED_PARAMETERS + next] = SHARED_PARAMETERS + knot + next;
      unknowns[SHARED_PARAMETERS + 2 + next] = model.firstLevel + (knot >> 1) + next;
      unknowns[SHARED_PARAMETERS + 4 + next] = model.firstAmplitude + (knot >> 1) + next;
    }
  }

  private addSamples(): void {
    const { model, derivatives } = this;
    const { line, ink, knotPlaces, amplitudes, parameters } = model;
    const tone = parameters[TONE]!;
    let runStart = line.from;
    for (let index = line.from; index < line.to; index++) {
      const value = ink[index]!;
      const gain = amplitudes[index]! * (1 + 2 * tone * value);
      const knot = knotPlaces[index]! | 0;
      const part = knotPlaces[index]! - knot;
      const lightingPart = ((knot & 1) + part) / 2;
      const at = index * TERMS;
      derivatives[at] = gain * model.byBlur[index]!;
      derivatives[at + 1] = derivatives[at]! * parameters[BLUR]! * ((2 * index) / line.length - 1);
      derivatives[at + 2] = gain * model.byBoxiness[index]!;
      derivatives[at + 3] = gain * model.byHalo[index]!;
      derivatives[at + 4] = gain * model.bySpread[index]!;
      derivatives[at + 5] = amplitudes[index]! * (value * value - 1);
      derivatives[at + 6] = gain * model.byShift[index]! * (1 - part);
      derivatives[at + 7] = gain * model.byShift[index]! * part;
      derivatives[at + 8] = 1 - lightingPart;
      derivatives[at + 9] = lightingPart;
      derivatives[at + 10] = toned(value, tone) * (1 - lightingPart);
      derivatives[at + 11] = toned(value, tone) * lightingPart;
      if (index + 1 === line.to || (knotPlaces[index + 1]! | 0) !== knot) {
        this.addRun(knot, runStart, index + 1);
        runStart = index + 1;
      }
    }
  }

  /** The samples between two knots share their unknowns, so their sums are kept in registers, four at a time. */
  private addRun(knot: number, from: number, to: number): void {
    const { derivatives, unknowns, weights } = this;
    const { residuals } = this.model;
    const { matrix, vector, stride } = this.equations;
    this.listUnknowns(knot);
    for (let row = 0; row < TERMS; row++) {
      const start = unknowns[row]! * stride;
      for (let column = 0; column <= row; column += 4) {
        let pull = 0;
        let first = 0;
        let second = 0;
        let third = 0;
        let fourth = 0;
        for (let index = from; index < to; index++) {
          const at = index * TERMS + column;
          const weighted = weights[index]! * derivatives[index * TERMS + row]!;
          pull += weighted * residuals[index]!;
          first += weighted * derivatives[at]!;
          second += weighted * derivatives[at + 1]!;
          third += weighted * derivatives[at + 2]!;
          fourth += weighted * derivatives[at + 3]!;
        }
        // Sums above the diagonal are never read.
        if (column === 0) vector[unknowns[row]!]! += pull;
        matrix[start + unknowns[column]!]! += first;
        matrix[start + unknowns[column + 1]!]! += second;
        matrix[start + unknowns[column + 2]!]! += third;
        matrix[start + unknowns[column + 3]!]! += fourth;
      }
    }
  }

  /** The cost of parameters being unusual or curves being rough. Adds the matching terms to `equations`, if given. */
  private priorCost(equations?: NormalEquations): number {
    const { parameters, firstLevel, firstAmplitude, parameterCount, line } = this.model;
    const contrast = 1.4 * this.suppleness * line.contrast[line.length >> 1]!;
    let total = 0;
    for (let index = 0; index < SHARED_PARAMETERS; index++) {
      const { usual, deviation } = SHARED_PRIORS[index]!;
      total += ((parameters[index]! - usual) / deviation) ** 2;
      equations?.addEquation(index, ITSELF, usual - parameters[index]!, 1 / (deviation * deviation));
    }
    return (
      total +
      this.roughness(SHARED_PARAMETERS, firstLevel, BEND, POSITION_BEND * this.suppleness, equations) +
      this.roughness(SHARED_PARAMETERS, firstLevel, KINK, POSITION_KINK * this.suppleness ** 1.5, equations) +
      this.roughness(firstLevel, firstAmplitude, BEND, LEVEL_BEND * contrast, equations) +
      this.roughness(firstAmplitude, parameterCount, SLOPE, AMPLITUDE_SLOPE * contrast, equations) +
      this.roughness(firstAmplitude, parameterCount, BEND, AMPLITUDE_BEND * contrast, equations)
    );
  }

  /** Heavy-tailed, since a wrapper that is smooth nearly everywhere may have one sharp crease. */
  private roughness(
    from: number,
    to: number,
    difference: number[],
    usual: number,
    equations?: NormalEquations,
  ): number {
    const { parameters } = this.model;
    let total = 0;
    for (let first = from; first + difference.length <= to; first++) {
      let value = 0;
      for (let term = 0; term < difference.length; term++) value += difference[term]! * parameters[first + term]!;
      const excess = 1 + (value * value) / (4 * usual * usual);
      if (equations) equations.addEquation(first, difference, -value, 1 / (usual * usual * excess));
      else total += 4 * Math.log(excess);
    }
    return total;
  }
}
