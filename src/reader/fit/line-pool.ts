import { LINE_CAPACITY, MARGIN, SAMPLES_PER_MODULE } from '../align/scan-line';
import { clamp } from '../kernels/smoothing';
import type { Profile } from '../sample/profile';
import type { Span } from '../sample/spans';
import type { Layout } from '../symbol/layouts';
import type { ModelFitter } from './model-fitter';
import { TONE, toned } from './symbol-model';

/** A line that correlates less than this with the pool shows some other symbol. */
const SAME_SYMBOL = 0.75;

/** A scan line with its perspective and lighting taken out, so that it can be laid over another. */
export interface StraightLine {
  /** From -1 for paper to 1 for ink. */
  readonly ink: Float32Array;
  readonly weights: Float32Array;
}

export function straighten({ model, weights: fitWeights }: ModelFitter): StraightLine {
  const { line, residuals, amplitudes } = model;
  const tone = model.parameters[TONE]!;
  const ink = new Float32Array(line.length);
  const weights = new Float32Array(line.length);
  const observed = (at: number): number =>
    toned(model.ink[at]!, tone) + residuals[at]! / Math.max(amplitudes[at]!, 1e-4);
  for (let index = 0; index < line.length; index++) {
    const position = model.positionOf((index + 0.5 - MARGIN) / SAMPLES_PER_MODULE) - 0.5;
    const within = clamp(position, line.from, line.to - 1.001);
    const at = within | 0;
    ink[index] = clamp(observed(at) + (within - at) * (observed(at + 1) - observed(at)), -1.6, 1.6);
    weights[index] = fitWeights[at]! * amplitudes[at]! * amplitudes[at]! + 1e-6;
  }
  return { ink, weights };
}

/**
 * Adds up evidence from several bands or frames by averaging their lines. Noise and stray glare average away. A flaw
 * that repeats stays in the average and keeps the margin low, which it would not if margins were added up.
 */
export class LinePool {
  /** How many lines have gone in since the pool was last empty. */
  count = 0;
  private layout: Layout | undefined;
  private quiet = 0;
  private readonly sums = new Float64Array(LINE_CAPACITY);
  private readonly weights = new Float64Array(LINE_CAPACITY);
  private readonly brightness = new Float64Array(LINE_CAPACITY);

  clear(): void {
    this.count = 0;
    this.sums.fill(0);
    this.weights.fill(0);
  }

  /** `memory` is the share of their weight that the earlier lines keep. */
  add(layout: Layout, quiet: number, line: StraightLine, memory: number): void {
    const { sums, weights } = this;
    const { length } = line.ink;
    const isComparable = this.count > 0 && layout === this.layout;
    const forwards = isComparable ? this.correlation(line, false) : 0;
    const backwards = isComparable ? this.correlation(line, true) : 0;
    if (Math.max(forwards, backwards) < SAME_SYMBOL) this.clear();
    for (let index = 0; index < length; index++) {
      const from = backwards > forwards ? length - 1 - index : index;
      sums[index] = memory * sums[index]! + line.weights[from]! * line.ink[from]!;
      weights[index] = memory * weights[index]! + line.weights[from]!;
    }
    this.quiet = this.count === 0 ? quiet : Math.min(quiet, this.quiet);
    this.layout = layout;
    this.count++;
  }

  /** The average, as if it had been sampled from a picture; nothing until there are two lines. */
  average(): { profile: Profile; span: Span } | undefined {
    const { layout, quiet, brightness } = this;
    if (!layout || this.count < 2) return undefined;
    const length = layout.modules * SAMPLES_PER_MODULE + 2 * MARGIN;
    for (let index = 0; index < length; index++) {
      brightness[index] = 255 * (0.5 - (0.3 * this.sums[index]!) / this.weights[index]!) ** (2 / 3);
    }
    return {
      profile: { values: brightness, length, centre: length / 2, regionWidth: length, step: 1, straightness: 1 },
      span: {
        layout,
        start: MARGIN - 0.5,
        end: length - MARGIN - 0.5,
        quietBefore: quiet,
        quietAfter: quiet,
        isInverted: false,
        score: 0,
      },
    };
  }

  private correlation({ ink }: StraightLine, isReversed: boolean): number {
    let products = 0;
    let ownSquares = 1e-9;
    let pooledSquares = 1e-9;
    for (let index = MARGIN; index < ink.length - MARGIN; index++) {
      const own = ink[isReversed ? ink.length - 1 - index : index]!;
      const pooled = this.sums[index]! / this.weights[index]!;
      products += own * pooled;
      ownSquares += own * own;
      pooledSquares += pooled * pooled;
    }
    return products / Math.sqrt(ownSquares * pooledSquares);
  }
}
