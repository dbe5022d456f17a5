import type { Alignment } from '../align/aligner';
import { LINE_CAPACITY, SAMPLES_PER_MODULE, type ScanLine } from '../align/scan-line';
import { DIGIT_MODULES, type Layout, MOST_DIGITS, patternEdges } from '../decode/layouts';
import { clamp } from '../maths/smoothing';
import { EDGE_REACH, EdgeShape, ENTRIES_PER_DEVIATION } from './edge-shape';

/** The parameters that hold for the whole line come first. Lengths are in samples. */
export const BLUR = 0;
/** How much the blur grows from the middle to the far end, as a fraction. */
const BLUR_TILT = 1;
const BOXINESS = 2;
const HALO = 3;
/** How much wider than drawn each bar is printed. */
export const INK_SPREAD = 4;
/** The camera's tone curve, as the weight of a square term. */
export const TONE = 5;
export const SHARED_PARAMETERS = 6;
/** Then come three curves, each given at evenly spaced knots: position, grey level and amplitude. */
export const MOST_PARAMETERS = SHARED_PARAMETERS + 15 + 2 * 8;

/** Draws the scan line that a code would give under some geometry, blur and lighting, with its derivatives. */
export class SymbolModel {
  readonly parameters = new Float64Array(MOST_PARAMETERS);
  readonly patterns = new Uint8Array(MOST_DIGITS);
  readonly line: ScanLine;
  /** Position has twice as many intervals between knots as lighting. */
  intervals = 0;
  firstLevel = 0;
  firstAmplitude = 0;
  parameterCount = 0;

  /** From -1 for paper to 1 for ink, and its derivatives. */
  readonly ink = new Float64Array(LINE_CAPACITY);
  readonly byShift = new Float64Array(LINE_CAPACITY);
  readonly byBlur = new Float64Array(LINE_CAPACITY);
  readonly byBoxiness = new Float64Array(LINE_CAPACITY);
  readonly byHalo = new Float64Array(LINE_CAPACITY);
  readonly bySpread = new Float64Array(LINE_CAPACITY);
  /** Where each sample lies among the position knots. */
  readonly knotPlaces = new Float64Array(LINE_CAPACITY);
  readonly amplitudes = new Float64Array(LINE_CAPACITY);
  /** The line's darkness less the model's. */
  readonly residuals = new Float64Array(LINE_CAPACITY);

  private readonly shape = new EdgeShape();
  private readonly innerEdges = patternEdges();
  private readonly steps = new Float64Array(LINE_CAPACITY + 1);

  constructor(line: ScanLine) {
    this.line = line;
  }

  start(alignment: Alignment): void {
    const { parameters, line } = this;
    const intervals = 2 * Math.round(line.layout.modules / (2 * DIGIT_MODULES));
    this.intervals = intervals;
    this.firstLevel = SHARED_PARAMETERS + intervals + 1;
    this.firstAmplitude = this.firstLevel + intervals / 2 + 1;
    this.parameterCount = this.firstAmplitude + intervals / 2 + 1;
    this.patterns.set(alignment.patterns);
    parameters.fill(0);
    parameters[BLUR] = alignment.blur * SAMPLES_PER_MODULE;
    for (let knot = 0; knot <= intervals; knot++) {
      const position = alignedPosition(line.layout, alignment, (knot * line.layout.modules) / intervals);
      parameters[SHARED_PARAMETERS + knot] = position;
      if (knot % 2 === 1) continue;
      parameters[this.firstLevel + knot / 2] = line.level[Math.round(position)]!;
      parameters[this.firstAmplitude + knot / 2] = line.contrast[Math.round(position)]! * alignment.amplitude;
    }
    this.placeSamples();
  }

  /** Ties each sample to the knots around it. */
  placeSamples(): void {
    const { parameters, intervals, knotPlaces, line } = this;
    for (let index = line.from, knot = 0; index < line.to; index++) {
      while (knot < intervals - 1 && index + 0.5 > parameters[SHARED_PARAMETERS + knot + 1]!) knot++;
      const from = parameters[SHARED_PARAMETERS + knot]!;
      const length = Math.max(1, parameters[SHARED_PARAMETERS + knot + 1]! - from);
      knotPlaces[index] = knot + clamp((index + 0.5 - from) / length, 0, 0.9999);
    }
  }

  positionOf(module: number): number {
    const place = (module * this.intervals) / this.line.layout.modules;
    const knot = Math.min(place | 0, this.intervals - 1);
    const from = this.parameters[SHARED_PARAMETERS + knot]!;
    return from + (place - knot) * (this.parameters[SHARED_PARAMETERS + knot + 1]! - from);
  }

  blurAt(position: number): number {
    return this.parameters[BLUR]! * (1 + this.parameters[BLUR_TILT]! * ((2 * position) / this.line.length - 1));
  }

  /** Writes the ink that one edge adds (`sign` 1) or takes away to the samples `from` to `to`, starting at `offset`. */
  drawEdge(module: number, sign: number, from: number, to: number, target: Float64Array, offset: number): void {
    const { values } = this.shape;
    const position = this.positionOf(module) - (sign * this.parameters[INK_SPREAD]!) / 2;
    const stride = ENTRIES_PER_DEVIATION / this.blurAt(position);
    for (let index = from; index < to; index++) {
      const at = (index + 0.5 - position) * stride + EDGE_REACH * ENTRIES_PER_DEVIATION;
      const within = clamp(at, 0, 2 * EDGE_REACH * ENTRIES_PER_DEVIATION);
      const entry = within | 0;
      target[offset + index - from] =
        2 * sign * (values[entry]! + (within - entry) * (values[entry + 1]! - values[entry]!));
    }
  }

  draw(): void {
    const { parameters, line, ink, steps, innerEdges, knotPlaces, amplitudes, residuals } = this;
    this.shape.set(parameters[BOXINESS]!, parameters[HALO]!);
    for (const values of [ink, steps, this.byShift, this.byBlur, this.byBoxiness, this.byHalo, this.bySpread]) {
      values.fill(0);
    }
    let place = 0;
    for (const { start, modules, firstEdge, patterns } of line.layout.segments) {
      const sign = firstEdge % 2 === 0 ? 1 : -1;
      const pattern = patterns > 0 ? this.patterns[place++]! : 0;
      for (let edge = 0; edge < (patterns > 0 ? 4 : modules); edge++) {
        const offset = patterns > 0 && edge > 0 ? innerEdges[3 * pattern + edge - 1]! : edge;
        this.addEdge(start + offset, edge % 2 === 0 ? sign : -sign);
      }
    }
    this.addEdge(line.layout.modules, -1);

    const tone = parameters[TONE]!;
    let settled = -1;
    for (let index = line.from; index < line.to; index++) {
      settled += steps[index]!;
      const value = ink[index]! + settled;
      const knot = knotPlaces[index]! >> 1;
      const part = knotPlaces[index]! / 2 - knot;
      const level = (1 - part) * parameters[this.firstLevel + knot]! + part * parameters[this.firstLevel + knot + 1]!;
      const amplitude =
        (1 - part) * parameters[this.firstAmplitude + knot]! + part * parameters[this.firstAmplitude + knot + 1]!;
      ink[index] = value;
      amplitudes[index] = amplitude;
      residuals[index] = line.darkness[index]! - level - amplitude * toned(value, tone);
    }
  }

  /** Only the samples near an edge are drawn; the full step beyond them goes into `steps`. */
  private addEdge(module: number, sign: number): void {
    const { ink, byShift, byBlur, byBoxiness, byHalo, bySpread, line, shape } = this;
    const { values, byBoxiness: boxinessShape, byHalo: haloShape } = shape;
    const position = this.positionOf(module) - (sign * this.parameters[INK_SPREAD]!) / 2;
    const blur = this.blurAt(position);
    const stride = ENTRIES_PER_DEVIATION / blur;
    const from = Math.max(line.from, Math.ceil(position - 0.5 - EDGE_REACH * blur));
    const to = clamp(Math.ceil(position - 0.5 + EDGE_REACH * blur), line.from, line.to) | 0;
    const height = 2 * sign;
    const perBlur = 1 / blur;
    for (let index = from | 0; index < to; index++) {
      const distance = index + 0.5 - position;
      const at = distance * stride + EDGE_REACH * ENTRIES_PER_DEVIATION;
      const entry = at | 0;
      const rise = values[entry + 1]! - values[entry]!;
      const slope = rise * stride;
      ink[index]! += height * (values[entry]! + (at - entry) * rise);
      byShift[index]! -= height * slope;
      byBlur[index]! -= height * slope * distance * perBlur;
      bySpread[index]! += slope;
      byBoxiness[index]! += height * boxinessShape[entry]!;
      byHalo[index]! += height * haloShape[entry]!;
    }
    this.steps[to]! += height;
  }
}

/** The tone curve leaves pure ink and pure paper where they are. */
export function toned(ink: number, tone: number): number {
  return ink + tone * (ink * ink - 1);
}

function alignedPosition({ segments }: Layout, { boundaries }: Alignment, module: number): number {
  const index = segments.findLastIndex(({ start }) => start <= module);
  const part = (module - segments[index]!.start) / segments[index]!.modules;
  return boundaries[index]! + part * (boundaries[index + 1]! - boundaries[index]!);
}
