import { gaussianRamp, gaussianStep } from '../maths/gaussian';

/** An edge is felt this many standard deviations of the blur away. */
export const EDGE_REACH = 4.5;
export const ENTRIES_PER_DEVIATION = 32;
const EDGE_ENTRIES = 2 * EDGE_REACH * ENTRIES_PER_DEVIATION + 1;

/** A box of this half-width, softened by this Gaussian, has a standard deviation of 1. */
const BOX_RADIUS = 1.62;
const BOX_SOFTNESS = 0.35;
const HALO_DEVIATION = 1.9;

/**
 * How a sharp edge looks through the camera, from 0 to 1 against the distance in standard deviations. It is a
 * Gaussian step, bent towards a box by defocus or motion, and given a halo by flare (positive) or sharpening.
 */
export class EdgeShape {
  readonly values = new Float64Array(EDGE_ENTRIES + 1);
  readonly byBoxiness = new Float64Array(EDGE_ENTRIES + 1);
  readonly byHalo = new Float64Array(EDGE_ENTRIES + 1);
  private readonly plain = new Float64Array(EDGE_ENTRIES + 1);

  constructor() {
    const haloTail = gaussianStep(-EDGE_REACH / HALO_DEVIATION);
    for (let entry = 0; entry <= EDGE_ENTRIES; entry++) {
      const x = entry / ENTRIES_PER_DEVIATION - EDGE_REACH;
      const box = gaussianRamp((x + BOX_RADIUS) / BOX_SOFTNESS) - gaussianRamp((x - BOX_RADIUS) / BOX_SOFTNESS);
      this.plain[entry] = gaussianStep(x);
      this.byBoxiness[entry] = (box * BOX_SOFTNESS) / (2 * BOX_RADIUS) - gaussianStep(x);
      this.byHalo[entry] = (gaussianStep(x / HALO_DEVIATION) - haloTail) / (1 - 2 * haloTail) - gaussianStep(x);
    }
  }

  set(boxiness: number, halo: number): void {
    const { values, plain, byBoxiness, byHalo } = this;
    for (let entry = 0; entry <= EDGE_ENTRIES; entry++) {
      values[entry] = plain[entry]! + boxiness * byBoxiness[entry]! + halo * byHalo[entry]!;
    }
  }
}
