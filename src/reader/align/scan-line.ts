import { clamp, Smoother } from '../kernels/smoothing';
import { PROFILE_CAPACITY, type Profile } from '../sample/profile';
import type { Span } from '../sample/spans';
import { type Layout, MOST_MODULES } from '../symbol/layouts';

export const SAMPLES_PER_MODULE = 3;
/** Samples kept beyond each end of the span. */
export const MARGIN = 6 * SAMPLES_PER_MODULE;
export const LINE_CAPACITY = MOST_MODULES * SAMPLES_PER_MODULE + 2 * MARGIN;
/** In samples: the radii over which lighting is averaged. */
const BROAD_RADIUS = 60;
const LOCAL_RADIUS = 22;

/**
 * A run of dark digits looks like a shadow, so no one guess at the lighting suits every picture. `even` runs straight
 * from one quiet zone to the other; `broad` and `local` follow the mean of the bars.
 */
export type Lighting = 'even' | 'broad' | 'local';

/** One span of a profile at a fixed number of samples a module, which is what the later stages work on. */
export class ScanLine {
  layout: Layout;
  length = 0;
  isReversed = false;
  /** Samples outside this range lie beyond the quiet zones. */
  from = 0;
  to = 0;
  /** A first estimate, in modules: the standard deviation of the blur. */
  blur = 0;
  /** Higher is darker. */
  readonly darkness = new Float64Array(LINE_CAPACITY);
  /** The local mean of `darkness`, and its local standard deviation. */
  readonly level = new Float64Array(LINE_CAPACITY);
  readonly contrast = new Float64Array(LINE_CAPACITY);
  private readonly totals = new Float64Array(PROFILE_CAPACITY + 1);
  private readonly smoother = new Smoother(LINE_CAPACITY);

  constructor(layout: Layout) {
    this.layout = layout;
  }

  load(profile: Profile, span: Span): void {
    this.layout = span.layout;
    this.length = span.layout.modules * SAMPLES_PER_MODULE + 2 * MARGIN;
    this.isReversed = false;
    this.resample(profile, span);
    this.followBars(BROAD_RADIUS);
    this.blur = this.estimateBlur();
    // Whatever ends a quiet zone is blurred into it.
    const usable = (quiet: number): number =>
      Math.round(clamp(quiet - 0.5 - 2 * this.blur, 1, 4.5) * SAMPLES_PER_MODULE);
    this.from = MARGIN - usable(span.quietBefore);
    this.to = this.length - MARGIN + usable(span.quietAfter);
  }

  /** Turns the line end for end, for a symbol that is upside down or mirrored. */
  face(isReversed: boolean): void {
    if (isReversed === this.isReversed) return;
    this.isReversed = isReversed;
    for (const values of [this.darkness, this.level, this.contrast]) values.subarray(0, this.length).reverse();
    [this.from, this.to] = [this.length - this.to, this.length - this.from];
  }

  private resample({ values, length }: Profile, span: Span): void {
    const { totals, darkness } = this;
    for (let index = 0; index < length; index++) totals[index + 1] = totals[index]! + values[index]!;
    const step = (span.end - span.start) / (this.length - 2 * MARGIN);
    const radius = Math.max(0.5, 0.75 * step);
    for (let index = 0; index < this.length; index++) {
      const middle = clamp(span.start + 0.5 + (index - MARGIN + 0.5) * step, radius, length - radius - 1e-6);
      const low = Math.floor(middle - radius);
      const high = Math.floor(middle + radius);
      const sum =
        totals[high]! -
        totals[low]! +
        (middle + radius - high) * values[high]! -
        (middle - radius - low) * values[low]!;
      // Cameras blur both before and after gamma encoding. The power 1.5 lies between, and the fit finds the rest.
      const grey = sum / (2 * radius * 255);
      const brightness = Math.max(0, span.isInverted ? 1 - grey : grey);
      darkness[index] = -brightness * Math.sqrt(brightness);
    }
  }

  assumeLighting(lighting: Lighting): void {
    if (lighting === 'even') this.followPaper();
    else this.followBars(lighting === 'broad' ? BROAD_RADIUS : LOCAL_RADIUS);
  }

  private followPaper(): void {
    const { darkness, level, contrast, length } = this;
    let before = -1e-4;
    let after = -1e-4;
    for (let index = this.from; index < MARGIN; index++) before = Math.min(before, darkness[index]!);
    for (let index = length - MARGIN; index < this.to; index++) after = Math.min(after, darkness[index]!);
    const paper = (index: number): number => before + ((after - before) * index) / length;
    let sum = 0;
    let squares = 0;
    for (let index = MARGIN; index < length - MARGIN; index++) {
      sum += darkness[index]! / paper(index);
      squares += (darkness[index]! / paper(index)) ** 2;
    }
    const mean = sum / (length - 2 * MARGIN);
    const deviation = Math.sqrt(Math.max(1e-6, squares / (length - 2 * MARGIN) - mean * mean));
    for (let index = 0; index < length; index++) {
      level[index] = mean * paper(index);
      contrast[index] = -deviation * paper(index);
    }
  }

  private followBars(radius: number): void {
    const { darkness, level, contrast, smoother, length } = this;
    const from = MARGIN + SAMPLES_PER_MODULE;
    const to = length - from;
    level.set(darkness);
    smoother.tent(level, from, to, radius);
    for (let index = from; index < to; index++) contrast[index] = (darkness[index]! - level[index]!) ** 2;
    smoother.tent(contrast, from, to, radius);
    for (let index = from; index < to; index++) contrast[index] = Math.sqrt(Math.max(contrast[index]!, 1e-7));
    level.fill(level[from]!, 0, from).fill(level[to - 1]!, to, length);
    contrast.fill(contrast[from]!, 0, from).fill(contrast[to - 1]!, to, length);
  }

  /** Blur makes neighbouring modules alike, so their correlation measures it. */
  private estimateBlur(): number {
    const { darkness, level, contrast } = this;
    let products = 0;
    let squares = 1e-9;
    for (let index = MARGIN; index < this.length - MARGIN - SAMPLES_PER_MODULE; index++) {
      const next = index + SAMPLES_PER_MODULE;
      const here = (darkness[index]! - level[index]!) / contrast[index]!;
      const there = (darkness[next]! - level[next]!) / contrast[next]!;
      products += here * there;
      squares += (here * here + there * there) / 2;
    }
    const correlation = products / squares;
    return clamp(0.38 + 0.45 * correlation + 1.1 * Math.max(0, correlation) ** 4, 0.3, 1.7);
  }
}
