import { gaussian, gaussianRamp } from '../kernels/gaussian';
import { ENERGIES, WIDTHS } from '../kernels/sizes';
import type { Workspace } from '../kernels/workspace';
import { DIGIT_MODULES, PATTERNS, patternEdges } from '../symbol/layouts';
import { SAMPLES_PER_MODULE } from './scan-line';

/** A digit's width in samples may stray this far from the usual, for perspective and cans. */
const USUAL_WIDTH = DIGIT_MODULES * SAMPLES_PER_MODULE;
export const NARROWEST = USUAL_WIDTH - 7;
/** In samples' worth of energy, for each squared sample by which a digit's width differs from the usual. */
const STRETCH_COST = 0.02;
const CENTRE_GUARD = 5;
const SEGMENT_LENGTHS = [3, CENTRE_GUARD, 6, DIGIT_MODULES];
const QUIET_MODULES = 5;
/** A bell this narrow is a single tap. */
const NO_BLUR = 0.01;

/** Errors in the lighting are slow, so this share of any error slower than about a module is forgiven. */
const SLOW_DISCOUNT = 0.8;
const DISCOUNT_SCALE = 3;
export const SLOW_WEIGHT = 1 - SLOW_DISCOUNT;

/** What the alignment needs to know about one amount of blur. An energy is a weighted sum of squares. */
export interface BlurTable {
  /** The filter that discounts slow errors, and the same after the blur. */
  readonly weighting: Float32Array;
  readonly matchedFilter: Float32Array;
  /** By a segment's length in modules; then by width, then pattern. They include the cost of an unusual width. */
  readonly energies: Readonly<Record<number, Float32Array>>;
  /** The energy of one sample of a typical symbol. */
  readonly sampleEnergy: number;
  /** The standard deviation of a typical symbol under this blur, where sharp bars would give 1. */
  readonly contrast: number;
}

/**
 * The energy of a run of modules (1 for bar, -1 for space). The module on each side is always the opposite of the
 * one it touches; those further out are unknown and count as 0, except in a quiet zone.
 */
function energy(modules: readonly number[], overlaps: readonly number[], hasQuietZone: boolean): number {
  const last = modules.length - 1;
  let sum = 2 * overlaps[1]!;
  modules.forEach((ink, at) => {
    for (let other = 0; other <= last; other++) sum += ink * modules[other]! * overlaps[Math.abs(at - other)]!;
    sum -= 2 * ink * (modules[0]! * overlaps[at + 1]! + modules[last]! * overlaps[last - at + 1]!);
    for (let out = 2; hasQuietZone && out <= QUIET_MODULES; out++) sum -= 2 * ink * modules[0]! * overlaps[at + out]!;
  });
  if (!hasQuietZone) return sum;
  // A quiet zone is charged its full energy, though the blur takes some from the end that meets the guard.
  return sum + overlaps[1]! - overlaps.reduce((total, overlap, apart) => total + apart * overlap, 0);
}

/** The weighted product of two blurred modules, by the distance between them. Lengths are in samples. */
function overlapsOf(module: number, deviation: number, discount: number): number[] {
  const narrow = Math.SQRT2 * deviation;
  const wide = Math.hypot(narrow, DISCOUNT_SCALE);
  const ramp = (modules: number): number =>
    narrow * gaussianRamp((modules * module) / narrow) - discount * wide * gaussianRamp((modules * module) / wide);
  return Array.from({ length: 12 }, (_, apart) => ramp(apart + 1) - 2 * ramp(apart) + ramp(apart - 1));
}

function bell(deviation: number, radius: number): number[] {
  const taps = Array.from({ length: 2 * radius + 1 }, (_, at) => gaussian((at - radius) / deviation));
  const area = taps.reduce((sum, tap) => sum + tap);
  return taps.map((tap) => tap / area);
}

function digitShapes(): number[][] {
  const edges = patternEdges();
  return Array.from({ length: PATTERNS }, (_, pattern) => {
    const inner = [...edges.subarray(3 * pattern, 3 * pattern + 3)];
    return Array.from({ length: DIGIT_MODULES }, (_, at) => (-1) ** inner.filter((edge) => edge <= at).length);
  });
}

/** `blur` is in modules. */
export function blurTable(blur: number, workspace: Workspace): BlurTable {
  const deviation = blur * SAMPLES_PER_MODULE;
  const digits = digitShapes();
  const meanEnergy = (discount: number): number => {
    const overlaps = overlapsOf(SAMPLES_PER_MODULE, deviation, discount);
    return digits.reduce((sum, modules) => sum + energy(modules, overlaps, false), 0) / (PATTERNS * USUAL_WIDTH);
  };
  const sampleEnergy = meanEnergy(SLOW_DISCOUNT);
  const overlapsByWidth = Array.from({ length: WIDTHS }, (_, width) =>
    overlapsOf((NARROWEST + width) / DIGIT_MODULES, deviation, SLOW_DISCOUNT),
  );
  const energiesOf = (length: number): Float32Array => {
    const energies = workspace.floats(WIDTHS * ENERGIES);
    const shapes = length === DIGIT_MODULES ? digits : [Array.from({ length }, (_, at) => (-1) ** at)];
    const hasQuietZone = length !== DIGIT_MODULES && length !== CENTRE_GUARD;
    overlapsByWidth.forEach((overlaps, width) => {
      const stretch = STRETCH_COST * sampleEnergy * (NARROWEST + width - USUAL_WIDTH) ** 2;
      energies.set(
        shapes.map((modules) => stretch + energy(modules, overlaps, hasQuietZone)),
        width * ENERGIES,
      );
    });
    return energies;
  };

  const wide = Math.hypot(deviation, DISCOUNT_SCALE);
  const radius = Math.ceil(2.5 * wide);
  const discounted = (fine: number, slow: number): Float32Array => {
    const taps = workspace.floats(2 * radius + 1);
    const slowTaps = bell(slow, radius);
    taps.set(bell(fine, radius).map((tap, at) => tap - SLOW_DISCOUNT * slowTaps[at]!));
    return taps;
  };
  return {
    weighting: discounted(NO_BLUR, DISCOUNT_SCALE),
    matchedFilter: discounted(deviation, wide),
    energies: Object.fromEntries(SEGMENT_LENGTHS.map((length) => [length, energiesOf(length)])),
    sampleEnergy,
    contrast: Math.sqrt(meanEnergy(0)),
  };
}
