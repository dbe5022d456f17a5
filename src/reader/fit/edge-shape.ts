import { gaussianRamp, gaussianStep } from '../kernels/gaussian';
import { LANES } from '../kernels/sizes';
import type { Workspace } from '../kernels/workspace';

/** An edge is felt this many standard deviations of the blur away. */
export const EDGE_REACH = 4.5;
export const ENTRIES_PER_DEVIATION = 16;
export const LAST_ENTRY = 2 * EDGE_REACH * ENTRIES_PER_DEVIATION;

/** The lanes of an entry: the ink, and its derivatives. */
export const INK = 0;
export const BY_BOXINESS = 1;
export const BY_HALO = 2;
export const BY_SHIFT = 3;
export const BY_BLUR = 4;
export const BY_SPREAD = 5;

/** A box of this half-width, softened by this Gaussian, has a standard deviation of 1. */
const BOX_RADIUS = 1.62;
const BOX_SOFTNESS = 0.35;
const HALO_DEVIATION = 1.9;

/**
 * How a sharp edge looks through the camera, from 0 to 1 against the distance in standard deviations. It is a
 * Gaussian step, bent towards a box by defocus or motion, and given a halo by flare (positive) or sharpening.
 */
export class EdgeShape {
  /** Rounding may reach a little past the last. */
  readonly entries: Float32Array;
  private readonly plain = new Float64Array(LAST_ENTRY + 2);

  constructor(workspace: Workspace) {
    const haloTail = gaussianStep(-EDGE_REACH / HALO_DEVIATION);
    this.entries = workspace.floats((LAST_ENTRY + 2) * LANES);
    for (let entry = 0; entry <= LAST_ENTRY + 1; entry++) {
      const x = entry / ENTRIES_PER_DEVIATION - EDGE_REACH;
      const box = gaussianRamp((x + BOX_RADIUS) / BOX_SOFTNESS) - gaussianRamp((x - BOX_RADIUS) / BOX_SOFTNESS);
      this.plain[entry] = gaussianStep(x);
      this.entries[entry * LANES + BY_BOXINESS] = (box * BOX_SOFTNESS) / (2 * BOX_RADIUS) - gaussianStep(x);
      this.entries[entry * LANES + BY_HALO] =
        (gaussianStep(x / HALO_DEVIATION) - haloTail) / (1 - 2 * haloTail) - gaussianStep(x);
    }
  }

  set(boxiness: number, halo: number): void {
    const { entries, plain } = this;
    for (let entry = 0, at = 0; entry <= LAST_ENTRY + 1; entry++, at += LANES) {
      entries[at + INK] = plain[entry]! + boxiness * entries[at + BY_BOXINESS]! + halo * entries[at + BY_HALO]!;
    }
    for (let entry = 1, at = LANES; entry <= LAST_ENTRY; entry++, at += LANES) {
      const slope = (entries[at + LANES + INK]! - entries[at - LANES + INK]!) * (ENTRIES_PER_DEVIATION / 2);
      entries[at + BY_SHIFT] = -slope;
      entries[at + BY_BLUR] = -slope * (entry / ENTRIES_PER_DEVIATION - EDGE_REACH);
      entries[at + BY_SPREAD] = slope;
    }
  }
}
