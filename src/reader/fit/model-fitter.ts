import { LINE_CAPACITY, SAMPLES_PER_MODULE } from '../align/scan-line';
import { COLUMNS, LANES } from '../kernels/sizes';
import { clamp, Smoother } from '../kernels/smoothing';
import type { Workspace } from '../kernels/workspace';
import { BY_BLUR, BY_BOXINESS, BY_HALO, BY_SHIFT, BY_SPREAD } from './edge-shape';
import { NormalEquations } from './normal-equations';
import {
  BLUR,
  BLUR_TILT,
  BOXINESS,
  HALO,
  INK_SPREAD,
  SHARED_PARAMETERS,
  type SymbolModel,
  TONE,
  toned,
} from './symbol-model';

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

/** Adjusts a model's parameters to its line by Gauss-Newton steps. Costs are chi-squared: twice the log-likelihood. */
export class ModelFitter {
  readonly model: SymbolModel;
  /** One over the noise variance of each sample, which is judged from the residuals around it. */
  readonly weights: Float32Array;
  /** The share of the signal's variance that the model leaves unexplained. */
  misfit = 1;
  /** 1 for a smooth surface, and more for a crumpled one, where position and lighting both change faster. */
  suppleness = 1;
  /** Those of the last step, with a row for each sample. */
  readonly equations: NormalEquations;
  private readonly errors = new Float64Array(LINE_CAPACITY);
  private readonly smoother = new Smoother(LINE_CAPACITY);

  constructor(model: SymbolModel, workspace: Workspace) {
    this.model = model;
    this.weights = workspace.floats(LINE_CAPACITY);
    this.equations = new NormalEquations(workspace, LINE_CAPACITY);
  }

  /** Judges the noise afresh, so that glare or a crease counts for less than the clean parts. */
  reweigh(): void {
    const { weights, errors, smoother } = this;
    const { residuals, parameters, line } = this.model;
    const { from, to, contrast } = line;
    for (let index = from; index < to; index++) errors[index] = residuals[index]! / contrast[index]!;
    // Noise finer than a module cannot be mistaken for a bar.
    smoother.box(errors, from, to, 1);
    let total = 0;
    for (let index = from; index < to; index++) {
      errors[index]! *= errors[index]!;
      total += errors[index]!;
    }
    this.misfit = total / (to - from);
    smoother.tent(errors, from, to, 3 * SAMPLES_PER_MODULE);
    const samplesAlike = Math.max(SAMPLES_PER_MODULE, 1.6 * parameters[BLUR]!);
    for (let index = from; index < to; index++) {
      const variance = 0.4 * this.misfit + 0.6 * errors[index]! + LEAST_NOISE ** 2;
      weights[index] = 1 / (variance * samplesAlike * contrast[index]! * contrast[index]!);
    }
  }

  /** Takes one step from the model as last drawn, and draws it again. */
  step(): void {
    const { model, equations } = this;
    const { parameters } = model;
    this.writeRows();
    equations.start(model.parameterCount, this.weights, model.line.from, model.line.to);
    this.priorCost(equations);
    equations.solve();
    for (let index = 0; index < model.parameterCount; index++) {
      const isPosition = index >= SHARED_PARAMETERS && index < model.firstLevel;
      const most = index === BLUR ? 0.35 * parameters[BLUR]! : isPosition ? 2 : 1;
      parameters[index]! += clamp(equations.solution[index]!, -most, most);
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

  /** The cost of the bars lying unevenly, on a surface that is this supple. */
  bend(suppleness: number, equations?: NormalEquations): number {
    const { firstLevel } = this.model;
    return (
      this.roughness(SHARED_PARAMETERS, firstLevel, BEND, POSITION_BEND * suppleness, equations) +
      this.roughness(SHARED_PARAMETERS, firstLevel, KINK, POSITION_KINK * suppleness ** 1.5, equations)
    );
  }

  /** A sample depends on the shared parameters, and on two knots of each curve. */
  private writeRows(): void {
    const { line, ink, drawn, knotPlaces, amplitudes, residuals, parameters, firstLevel, firstAmplitude } = this.model;
    const rows = this.equations.rows.fill(0);
    const tone = parameters[TONE]!;
    for (let index = line.from; index < line.to; index++) {
      const value = ink[index]!;
      const gain = amplitudes[index]! * (1 + 2 * tone * value);
      const knot = knotPlaces[index]! | 0;
      const part = knotPlaces[index]! - knot;
      const lightingPart = ((knot & 1) + part) / 2;
      const lanes = index * LANES;
      const at = index * COLUMNS + 1;
      const byBlur = gain * drawn[lanes + BY_BLUR]!;
      const byShift = gain * drawn[lanes + BY_SHIFT]!;
      rows[at - 1] = residuals[index]!;
      rows[at + BLUR] = byBlur;
      rows[at + BLUR_TILT] = byBlur * parameters[BLUR]! * ((2 * index) / line.length - 1);
      rows[at + BOXINESS] = gain * drawn[lanes + BY_BOXINESS]!;
      rows[at + HALO] = gain * drawn[lanes + BY_HALO]!;
      rows[at + INK_SPREAD] = gain * drawn[lanes + BY_SPREAD]!;
      rows[at + TONE] = amplitudes[index]! * (value * value - 1);
      rows[at + SHARED_PARAMETERS + knot] = byShift * (1 - part);
      rows[at + SHARED_PARAMETERS + knot + 1] = byShift * part;
      rows[at + firstLevel + (knot >> 1)] = 1 - lightingPart;
      rows[at + firstLevel + (knot >> 1) + 1] = lightingPart;
      rows[at + firstAmplitude + (knot >> 1)] = toned(value, tone) * (1 - lightingPart);
      rows[at + firstAmplitude + (knot >> 1) + 1] = toned(value, tone) * lightingPart;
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
      this.bend(this.suppleness, equations) +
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
