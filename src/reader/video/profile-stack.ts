import { clamp, Smoother } from '../kernels/smoothing';
import { PROFILE_CAPACITY, type Profile } from '../sample/profile';

/** The share of their weight that earlier profiles keep at each new one. */
const MEMORY = 0.92;
/** In samples: how far a profile may lie from the stack as a whole, and how much further each part of it. */
const MOST_SHIFT = 30;
const MOST_STRETCH = 3;
/** Each half must correlate this well, or the profile shows some other symbol. */
const SAME_SYMBOL = 0.6;
/** Offsets within a pixel count as spread when the mean of their phases is shorter than this. */
const EVEN_SPREAD = 0.5;
/** How many times finer than one frame's pixels the stack then is. */
const GAIN = 1.55;

interface Match {
  readonly shift: number;
  readonly correlation: number;
}

/**
 * Lays the profiles of consecutive frames over each other, to a fraction of a pixel. Bars finer than the pixels beat
 * with them, differently at each offset, so a hand's tremor makes the beats cancel and leaves the bars.
 */
export class ProfileStack {
  count = 0;
  private first: Profile | undefined;
  private weight = 0;
  private phase = { cosine: 0, sine: 0 };
  private readonly means = new Float64Array(PROFILE_CAPACITY);
  /** The stack and the newest profile, without their slow changes. */
  private readonly stackDetail = new Float64Array(PROFILE_CAPACITY);
  private readonly detail = new Float64Array(PROFILE_CAPACITY);
  private readonly smoother = new Smoother(PROFILE_CAPACITY);

  clear(): void {
    this.count = 0;
    this.weight = 0;
    this.first = undefined;
    this.phase = { cosine: 0, sine: 0 };
  }

  /**
   * `position` is where the profile's centre lies across the bars, in pixels. Returns how many pixels further on the
   * stack's centre lies, or nothing if the profile does not match, and is then left out.
   */
  add(profile: Profile, position: number): number | undefined {
    const { means } = this;
    const { values, length, centre, step } = profile;
    const shifts = this.first ? this.register(profile, this.first) : [0, 0];
    if (!shifts) return undefined;
    this.first ??= { ...profile, values: means };
    const { first } = this;
    const [before = 0, after = 0] = shifts;
    const middle = (before + after) / 2;
    const stretch = (after - before) / (first.regionWidth / 2);
    this.weight = MEMORY * this.weight + 1;
    const share = 1 / this.weight;
    for (let index = 0; index < first.length; index++) {
      const at = clamp(centre + middle + (index - first.centre) * (1 + stretch), 0, length - 1.001);
      const value = values[at | 0]! + (at % 1) * (values[(at | 0) + 1]! - values[at | 0]!);
      means[index]! += share * (value - means[index]!);
    }
    const angle = 2 * Math.PI * (position + middle * step);
    this.phase.cosine += share * (Math.cos(angle) - this.phase.cosine);
    this.phase.sine += share * (Math.sin(angle) - this.phase.sine);
    this.count++;
    return middle * step;
  }

  /** Nothing until the offsets are spread, since the beats would pass for bars. */
  average(): Profile | undefined {
    const isSpread = Math.hypot(this.phase.cosine, this.phase.sine) < EVEN_SPREAD;
    return this.first && isSpread ? { ...this.first, gain: GAIN } : undefined;
  }

  /** The shifts of the two halves. They differ when the snack comes nearer. */
  private register(profile: Profile, stack: Profile): number[] | undefined {
    this.takeDetail(stack, this.stackDetail);
    this.takeDetail(profile, this.detail);
    const half = Math.round(stack.regionWidth / 2);
    const whole = Math.round(this.match(profile, stack, -half, half, 0, MOST_SHIFT).shift);
    const halves = [-half, 0].map((from) => this.match(profile, stack, from, from + half, whole, MOST_STRETCH));
    return halves.every(({ correlation }) => correlation > SAME_SYMBOL) ? halves.map(({ shift }) => shift) : undefined;
  }

  private takeDetail({ values, length, regionWidth }: Profile, detail: Float64Array): void {
    detail.set(values.subarray(0, length));
    this.smoother.box(detail, 0, length, Math.ceil(regionWidth / 16));
    for (let index = 0; index < length; index++) detail[index] = values[index]! - detail[index]!;
  }

  /** Of the samples `from` to `to` about the stack's centre, at the best shift within `reach` of `guess`. */
  private match(profile: Profile, stack: Profile, from: number, to: number, guess: number, reach: number): Match {
    const correlationAt = (shift: number): number => {
      let products = 0;
      let ownSquares = 1;
      let stackSquares = 1;
      for (let offset = from; offset < to; offset++) {
        const stacked = this.stackDetail[clamp(stack.centre + offset, 0, stack.length - 1)]!;
        const own = this.detail[clamp(profile.centre + offset + shift, 0, profile.length - 1)]!;
        products += own * stacked;
        ownSquares += own * own;
        stackSquares += stacked * stacked;
      }
      return products / Math.sqrt(ownSquares * stackSquares);
    };
    let best: Match = { shift: guess, correlation: -1 };
    for (let shift = guess - reach; shift <= guess + reach; shift++) {
      const correlation = correlationAt(shift);
      if (correlation > best.correlation) best = { shift, correlation };
    }
    // The top of the parabola through the best shift and its neighbours.
    const lower = correlationAt(best.shift - 1);
    const upper = correlationAt(best.shift + 1);
    const fraction = (upper - lower) / (2 * Math.max(1e-9, 2 * best.correlation - lower - upper));
    return { ...best, shift: best.shift + clamp(fraction, -0.5, 0.5) };
  }
}
