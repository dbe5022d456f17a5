export function gaussian(x: number): number {
  return Math.exp(-0.5 * x * x) / Math.sqrt(2 * Math.PI);
}

/** The integral of `gaussian` up to `x`, by a logistic curve that is right to about 1 in 7,000. */
export function gaussianStep(x: number): number {
  return 1 / (1 + Math.exp(-x * (1.5976 + 0.070566 * x * x)));
}

/** The integral of `gaussianStep` up to `x`. */
export function gaussianRamp(x: number): number {
  return x * gaussianStep(x) + gaussian(x);
}
