import { Smoother } from '../kernels/smoothing';
import { PROFILE_CAPACITY, type Profile } from './profile';

const MOST_EDGES = 256;
/** An edge counts if its gradient is this share of the mean gradient around it. */
const FAINTEST_EDGE = 0.3;
/** Paper ends where it has dimmed by this share of the contrast. Shading on a can dims it more gently. */
const END_OF_PAPER = 0.3;
const NEIGHBOURS = 6;
/** A halo lies within this share of a region's width from an edge, which is under a module, and has this share of its strength. */
const HALO = { distance: 0.007, strength: 0.3 } as const;

function isHalo(strength: number, neighbour: number, distance: number): boolean {
  return distance < HALO.distance && strength * neighbour < 0 && -strength / neighbour < HALO.strength;
}

/** The steepest points of a profile, and what lies on the paper side of each. Lengths are in samples. */
export class Edges {
  count = 0;
  readonly positions = new Float64Array(MOST_EDGES);
  /** Negative where the profile turns to ink. */
  readonly strengths = new Float64Array(MOST_EDGES);
  /** How far the paper runs. */
  readonly clearances = new Float64Array(MOST_EDGES);
  /** 1 where it runs out of the picture. */
  readonly isOpen = new Uint8Array(MOST_EDGES);
  /** How much darker the paper is than the spaces on the other side, as a share of the contrast. */
  readonly dullness = new Float64Array(MOST_EDGES);
  /** Its strength against that of the next edges on its inked side, which a can's shading affects alike. */
  readonly prominence = new Float64Array(MOST_EDGES);
  /** From 0 to 1: how far bars go on past its paper. Past a label's border there is only that one edge. */
  readonly barsBeyond = new Float64Array(MOST_EDGES);
  private readonly gradients = new Float64Array(PROFILE_CAPACITY);
  private readonly typical = new Float64Array(PROFILE_CAPACITY);
  private readonly smoother = new Smoother(PROFILE_CAPACITY);

  find({ values, length, regionWidth }: Profile): void {
    const { gradients, typical, positions, strengths } = this;
    this.count = 0;
    if (length < 8) return;
    let total = 0;
    gradients.fill(0, 0, length);
    typical.fill(0, 0, length);
    for (let index = 2; index < length - 2; index++) {
      gradients[index] = (values[index + 2]! + values[index + 1]! - values[index - 1]! - values[index - 2]!) / 3;
      typical[index] = Math.abs(gradients[index]!);
      total += typical[index]!;
    }
    this.smoother.box(typical, 0, length, Math.ceil(regionWidth / 10));
    const floor = Math.max(0.5, (0.2 * total) / length);
    for (let index = 1; index < length - 1 && this.count < MOST_EDGES; index++) {
      const gradient = gradients[index]!;
      if (Math.abs(gradient) < floor || Math.abs(gradient) < FAINTEST_EDGE * typical[index]!) continue;
      const overLast = (gradient - gradients[index - 1]!) * gradient;
      const overNext = (gradient - gradients[index + 1]!) * gradient;
      if (overLast <= 0 || overNext < 0) continue;
      positions[this.count] = index + (0.5 * (overLast - overNext)) / (overLast + overNext);
      strengths[this.count++] = gradient;
    }
    this.dropHalos(regionWidth);
  }

  /** A phone sharpens its photos, which puts a faint edge close beside each strong one. Shrinking a photo hides them. */
  private dropHalos(regionWidth: number): void {
    const { positions, strengths, count } = this;
    let [lastPosition, lastStrength] = [0, 0];
    this.count = 0;
    for (let edge = 0; edge < count; edge++) {
      const [position, strength] = [positions[edge]!, strengths[edge]!];
      const nextPosition = positions[edge + 1]!;
      const isAfterOne = isHalo(strength, lastStrength, (position - lastPosition) / regionWidth);
      const isBeforeOne =
        edge + 1 < count && isHalo(strength, strengths[edge + 1]!, (nextPosition - position) / regionWidth);
      [lastPosition, lastStrength] = [position, strength];
      if (isAfterOne || isBeforeOne) continue;
      positions[this.count] = position;
      strengths[this.count++] = strength;
    }
  }

  /** Swaps ink and paper, for bars that are lighter than their ground. */
  invert(): void {
    for (let edge = 0; edge < this.count; edge++) this.strengths[edge]! *= -1;
  }

  compareWithNeighbours({ regionWidth }: Profile): void {
    const { positions, strengths, count } = this;
    const isEdge = (edge: number): boolean => edge >= 0 && edge < count;
    for (let edge = 0; edge < count; edge++) {
      const inwards = strengths[edge]! < 0 ? 1 : -1;
      let inside = 1e-9;
      for (let step = 1; step <= NEIGHBOURS && isEdge(edge + step * inwards); step++) {
        inside += Math.abs(strengths[edge + step * inwards]!) / NEIGHBOURS;
      }
      let beyond = 0;
      for (let other = edge - 2 * inwards; isEdge(other); other -= inwards) {
        if (Math.abs(positions[other]! - positions[edge]!) >= regionWidth / 6) break;
        beyond += Math.abs(strengths[other]!);
      }
      this.prominence[edge] = Math.abs(strengths[edge]!) / inside;
      this.barsBeyond[edge] = Math.min(1, beyond / inside / (NEIGHBOURS - 1));
    }
  }

  /** `polarity` is -1 after `invert`, and otherwise 1. */
  measurePaper({ values, length, regionWidth }: Profile, polarity: number): void {
    const reach = Math.ceil(regionWidth / 7);
    for (let edge = 0; edge < this.count; edge++) {
      const outwards = this.strengths[edge]! < 0 ? -1 : 1;
      const at = Math.round(this.positions[edge]!) | 0;
      let paper = polarity * values[at]!;
      let lightest = paper;
      let darkest = paper;
      for (let index = at, left = reach; left > 0 && index >= 0 && index < length; left--, index -= outwards) {
        const value = polarity * values[index]!;
        if (value > lightest) lightest = value;
        if (value < darkest) darkest = value;
      }
      let distance = 0;
      let index = at;
      for (; distance < 2 * reach && index >= 0 && index < length; distance++, index += outwards) {
        const value = polarity * values[index]!;
        if (value > paper && 3 * distance < reach) paper = value;
        if (paper - value > END_OF_PAPER * (paper - darkest)) break;
      }
      // A tight crop may have taken the quiet zone.
      const leavesPicture = index < 0 || index >= length;
      this.isOpen[edge] = leavesPicture ? 1 : 0;
      this.clearances[edge] = leavesPicture ? Math.max(distance, regionWidth / 25) : distance;
      this.dullness[edge] = Math.max(0, (lightest - paper) / (lightest - darkest + 1));
    }
  }
}
