import { gaussian, gaussianRamp } from './gaussian';
import { DIGIT_MODULES, PATTERNS, patternEdges } from './layouts';
import { SAMPLES_PER_MODULE } from './scan-line';

/** A digit's width in samples may stray this far from the usual, for perspective and cans. */
export const USUAL_WIDTH = DIGIT_MODULES * SAMPLES_PER_MODULE;
export const NARROWEST = USUAL_WIDTH - 7;
export const WIDTHS = 15;
const DISCOUNT_SCALE = 3;
const SLOW_DISCOUNT = 0.8;
const CONTRAST_K = 1.05;
const LONGEST_GUARD = 6;
const QUIET_MODULES = 5;

/** What the alignment needs to know about one amount of blur. An energy is a blurred pattern's sum of squares. */
export interface BlurTable {
  readonly kernel: Float64Array;
  readonly metric: Float64Array;
  readonly gain: number;
  readonly unit: number;
  /** By width, then pattern. */
  readonly digitEnergies: Float64Array;
  /** By width, then length in modules; for the centre guard, and for one that has a quiet zone beside it. */
  readonly innerGuardEnergies: Float64Array;
  readonly outerGuardEnergies: Float64Array;
  /** The standard deviation of a typical symbol under this blur, where sharp bars would give 1. */
  readonly contrast: number;
}

export const GUARD_STRIDE = LONGEST_GUARD + 1;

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

/** `blur` is in modules. */
export function blurTable(blur: number): BlurTable {
  const deviation = blur * SAMPLES_PER_MODULE;
  const wide = Math.hypot(deviation, DISCOUNT_SCALE);
  const discount = SLOW_DISCOUNT;
  const radius = Math.ceil(2.5 * wide);
  const bell = (d: number): Float64Array => {
    const values = Float64Array.from({ length: 2 * radius + 1 }, (_, at) => gaussian((at - radius) / d));
    const area = values.reduce((sum, value) => sum + value);
    return values.map((value) => value / area);
  };
  const wideBell = bell(wide);
  const kernel = bell(deviation).map((value, at) => value - discount * wideBell[at]!);
  const metric = bell(DISCOUNT_SCALE).map((value, at) => (at === radius ? 1 : 0) - discount * value);
  let plain = 0;

  const edges = patternEdges();
  const digits = Array.from({ length: PATTERNS }, (_, pattern) => {
    const inner = [...edges.subarray(3 * pattern, 3 * pattern + 3)];
    return Array.from({ length: DIGIT_MODULES }, (_, at) => (-1) ** inner.filter((edge) => edge <= at).length);
  });
  const digitEnergies = new Float64Array(WIDTHS * PATTERNS);
  const innerGuardEnergies = new Float64Array(WIDTHS * GUARD_STRIDE);
  const outerGuardEnergies = new Float64Array(WIDTHS * GUARD_STRIDE);
  for (let width = 0; width < WIDTHS; width++) {
    const module = (NARROWEST + width) / DIGIT_MODULES;
    const spread = Math.SQRT2 * deviation;
    const wider = Math.hypot(spread, DISCOUNT_SCALE);
    const ramp0 = (modules: number): number => spread * gaussianRamp((modules * module) / spread);
    const ramp = (modules: number): number =>
      ramp0(modules) - discount * wider * gaussianRamp((modules * module) / wider);
    if (NARROWEST + width === USUAL_WIDTH) {
      const o = Array.from({ length: 12 }, (_, apart) => ramp0(apart + 1) - 2 * ramp0(apart) + ramp0(apart - 1));
      plain = digits.reduce((sum, m) => sum + energy(m, o, false), 0) / PATTERNS;
    }
    // The product of two blurred modules, by the distance between them.
    const overlaps = Array.from({ length: 12 }, (_, apart) => ramp(apart + 1) - 2 * ramp(apart) + ramp(apart - 1));
    digits.forEach((modules, pattern) => {
      digitEnergies[width * PATTERNS + pattern] = energy(modules, overlaps, false);
    });
    for (let length = 3; length <= LONGEST_GUARD; length++) {
      const guard = Array.from({ length }, (_, at) => (-1) ** at);
      innerGuardEnergies[width * GUARD_STRIDE + length] = energy(guard, overlaps, false);
      outerGuardEnergies[width * GUARD_STRIDE + length] = energy(guard, overlaps, true) + overlaps[1]! - ramp(0);
    }
  }
  const usual = (USUAL_WIDTH - NARROWEST) * PATTERNS;
  const meanEnergy = digitEnergies.subarray(usual, usual + PATTERNS).reduce((sum, value) => sum + value) / PATTERNS;
  return {
    kernel,
    metric,
    gain: 1 - discount,
    unit: (0.93 * meanEnergy) / USUAL_WIDTH,
    digitEnergies,
    innerGuardEnergies,
    outerGuardEnergies,
    contrast: Math.sqrt((CONTRAST_K * plain) / USUAL_WIDTH),
  };
}
