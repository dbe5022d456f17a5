import { DIGIT_MODULES, PATTERNS, patternEdges } from '../decode/layouts';
import { gaussian, gaussianRamp } from '../maths/gaussian';
import { SAMPLES_PER_MODULE } from './scan-line';

/** A digit's width in samples may stray this far from the usual, for perspective and cans. */
export const USUAL_WIDTH = DIGIT_MODULES * SAMPLES_PER_MODULE;
export const NARROWEST = USUAL_WIDTH - 7;
export const WIDTHS = 15;
/** Energies are whole numbers of this fraction of a sample, since integer minima need no branch. */
export const ENERGY_UNITS = 1024;
const LONGEST_GUARD = 6;
export const GUARD_STRIDE = LONGEST_GUARD + 1;
const QUIET_MODULES = 5;

/** Errors in the lighting are slow, so this share of any error slower than about a module is forgiven. */
const SLOW_DISCOUNT = 0.8;
const DISCOUNT_SCALE = 3;
export const SLOW_WEIGHT = 1 - SLOW_DISCOUNT;

/** What the alignment needs to know about one amount of blur. An energy is a weighted sum of squares. */
export interface BlurTable {
  /** From the middle tap outwards: the filter that discounts slow errors, and the same after the blur. */
  readonly weighting: Float64Array;
  readonly matchedFilter: Float64Array;
  /** By width, then pattern. */
  readonly digitEnergies: Int32Array;
  /** By width, then length in modules; for the centre guard, and for one that has a quiet zone beside it. */
  readonly innerGuardEnergies: Int32Array;
  readonly outerGuardEnergies: Int32Array;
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
  return sum;
}

/** The weighted product of two blurred modules, by the distance between them. Lengths are in samples. */
function overlapsOf(module: number, deviation: number, discount: number): number[] {
  const narrow = Math.SQRT2 * deviation;
  const wide = Math.hypot(narrow, DISCOUNT_SCALE);
  const ramp = (modules: number): number =>
    narrow * gaussianRamp((modules * module) / narrow) - discount * wide * gaussianRamp((modules * module) / wide);
  return Array.from({ length: 12 }, (_, apart) => ramp(apart + 1) - 2 * ramp(apart) + ramp(apart - 1));
}

function halfBell(deviation: number, radius: number): Float64Array {
  const taps = Float64Array.from({ length: radius + 1 }, (_, at) => gaussian(at / deviation));
  const area = 2 * taps.reduce((sum, tap) => sum + tap) - taps[0]!;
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
export function blurTable(blur: number): BlurTable {
  const deviation = blur * SAMPLES_PER_MODULE;
  const digits = digitShapes();
  const digitEnergies = new Int32Array(WIDTHS * PATTERNS);
  const innerGuardEnergies = new Int32Array(WIDTHS * GUARD_STRIDE);
  const outerGuardEnergies = new Int32Array(WIDTHS * GUARD_STRIDE);
  for (let width = 0; width < WIDTHS; width++) {
    const overlaps = overlapsOf((NARROWEST + width) / DIGIT_MODULES, deviation, SLOW_DISCOUNT);
    digits.forEach((modules, pattern) => {
      digitEnergies[width * PATTERNS + pattern] = ENERGY_UNITS * energy(modules, overlaps, false);
    });
    // A quiet zone is charged its full energy, though the blur takes some from the end that meets the guard.
    const quietEnd = overlaps[1]! - overlaps.reduce((sum, overlap, apart) => sum + apart * overlap, 0);
    for (let length = 3; length <= LONGEST_GUARD; length++) {
      const guard = Array.from({ length }, (_, at) => (-1) ** at);
      innerGuardEnergies[width * GUARD_STRIDE + length] = ENERGY_UNITS * energy(guard, overlaps, false);
      outerGuardEnergies[width * GUARD_STRIDE + length] = ENERGY_UNITS * (energy(guard, overlaps, true) + quietEnd);
    }
  }

  const meanEnergy = (discount: number): number => {
    const overlaps = overlapsOf(SAMPLES_PER_MODULE, deviation, discount);
    return digits.reduce((sum, modules) => sum + energy(modules, overlaps, false), 0) / (PATTERNS * USUAL_WIDTH);
  };
  const wide = Math.hypot(deviation, DISCOUNT_SCALE);
  const radius = Math.ceil(2.5 * wide);
  const slowBlurred = halfBell(wide, radius);
  return {
    weighting: halfBell(DISCOUNT_SCALE, radius).map((tap, at) => (at === 0 ? 1 : 0) - SLOW_DISCOUNT * tap),
    matchedFilter: halfBell(deviation, radius).map((tap, at) => tap - SLOW_DISCOUNT * slowBlurred[at]!),
    digitEnergies,
    innerGuardEnergies,
    outerGuardEnergies,
    sampleEnergy: ENERGY_UNITS * meanEnergy(SLOW_DISCOUNT),
    contrast: Math.sqrt(meanEnergy(0)),
  };
}
