import type { Alignment } from '../align/aligner';
import { LINE_CAPACITY, SAMPLES_PER_MODULE, type ScanLine } from '../align/scan-line';
import { LANES, STAMP } from '../kernels/sizes';
import { clamp } from '../kernels/smoothing';
import type { Kernels, Workspace } from '../kernels/workspace';
import { DIGIT_MODULES, type Layout, MOST_DIGITS, patternEdges } from '../symbol/layouts';
import {
  BY_BLUR,
  BY_BOXINESS,
  BY_HALO,
  BY_SHIFT,
  BY_SPREAD,
  EDGE_REACH,
  EdgeShape,
  ENTRIES_PER_DEVIATION,
  INK,
  LAST_ENTRY,
} from './edge-shape';

/** The parameters that hold for the whole line come first. Lengths are in samples. */
export const BLUR = 0;
/** How much the blur grows from the middle to the far end, as a fraction. */
export const BLUR_TILT = 1;
export const BOXINESS = 2;
export const HALO = 3;
/** How much wider than drawn each bar is printed. */
export const INK_SPREAD = 4;
/** The camera's tone curve, as the weight of a square term. */
export const TONE = 5;
export const SHARED_PARAMETERS = 6;
/** Then come three curves, each given at evenly spaced knots: position, grey level and amplitude. */
export const MOST_PARAMETERS = SHARED_PARAMETERS + 15 + 2 * 8;
const MOST_EDGES = 60;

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

  /** From -1 for paper to 1 for ink. */
  readonly ink = new Float64Array(LINE_CAPACITY);
  /** For each sample, what the edges near it add, in the lanes of `EdgeShape`. */
  readonly drawn: Float32Array;
  /** Where each sample lies among the position knots. */
  readonly knotPlaces = new Float64Array(LINE_CAPACITY);
  readonly amplitudes = new Float64Array(LINE_CAPACITY);
  /** The line's darkness less the model's. */
  readonly residuals = new Float64Array(LINE_CAPACITY);

  private readonly kernels: Kernels;
  private readonly shape: EdgeShape;
  private readonly stamps: Float32Array;
  private readonly innerEdges = patternEdges();
  private readonly steps = new Float64Array(LINE_CAPACITY + 1);

  constructor(line: ScanLine, workspace: Workspace) {
    this.line = line;
    this.kernels = workspace.kernels;
    this.shape = new EdgeShape(workspace);
    this.stamps = workspace.floats(MOST_EDGES * STAMP);
    this.drawn = workspace.floats(LINE_CAPACITY * LANES);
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
  drawEdge(module: number, sign: number, from: number, to: number, target: Float32Array, offset: number): void {
    const { entries } = this.shape;
    const position = this.positionOf(module) - (sign * this.parameters[INK_SPREAD]!) / 2;
    const stride = ENTRIES_PER_DEVIATION / this.blurAt(position);
    for (let index = from; index < to; index++) {
      const place = clamp((index + 0.5 - position) * stride + LAST_ENTRY / 2, 0, LAST_ENTRY);
      const at = (place | 0) * LANES + INK;
      target[offset + index - from] =
        2 * sign * (entries[at]! + (place - (place | 0)) * (entries[at + LANES]! - entries[at]!));
    }
  }

  draw(): void {
    const { parameters, line, ink, drawn, steps, innerEdges, knotPlaces, amplitudes, residuals } = this;
    this.shape.set(parameters[BOXINESS]!, parameters[HALO]!);
    steps.fill(0);
    let place = 0;
    for (const { start, modules, firstEdge, patterns } of line.layout.segments) {
      const pattern = patterns > 0 ? this.patterns[place++]! : 0;
      for (let edge = 0; edge < (patterns > 0 ? 4 : modules); edge++) {
        const offset = patterns > 0 && edge > 0 ? innerEdges[3 * pattern + edge - 1]! : edge;
        this.stampEdge(firstEdge + edge, start + offset);
      }
    }
    this.stampEdge(line.layout.edges - 1, line.layout.modules);
    this.kernels.addStamps(this.stamps, line.layout.edges, this.shape.entries, drawn.fill(0));

    const tone = parameters[TONE]!;
    let settled = -1;
    for (let index = line.from; index < line.to; index++) {
      settled += steps[index]!;
      const value = drawn[index * LANES + INK]! + settled;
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
  private stampEdge(edge: number, module: number): void {
    const { stamps, line } = this;
    const sign = edge % 2 === 0 ? 1 : -1;
    const position = this.positionOf(module) - (sign * this.parameters[INK_SPREAD]!) / 2;
    const blur = this.blurAt(position);
    const stride = ENTRIES_PER_DEVIATION / blur;
    const from = Math.max(line.from, Math.ceil(position - 0.5 - EDGE_REACH * blur));
    const to = clamp(Math.ceil(position - 0.5 + EDGE_REACH * blur), line.from, line.to) | 0;
    const at = edge * STAMP;
    const gains = at + STAMP - LANES;
    stamps[at] = from;
    stamps[at + 1] = to;
    stamps[at + 2] = (from + 0.5 - position) * stride + LAST_ENTRY / 2;
    stamps[at + 3] = stride;
    stamps[gains + INK] = stamps[gains + BY_BOXINESS] = stamps[gains + BY_HALO] = 2 * sign;
    stamps[gains + BY_SHIFT] = stamps[gains + BY_BLUR] = (2 * sign) / blur;
    stamps[gains + BY_SPREAD] = 1 / blur;
    this.steps[to]! += 2 * sign;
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
