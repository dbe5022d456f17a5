import { CELL } from '../kernels/sizes';
import type { Kernels, Workspace } from '../kernels/workspace';
import type { Size } from '../picture';
import type { Level } from './pyramid';
import { contains, isParallel, offCentre, partOf, pointAt, type Region } from './region';
import { type Neighbourhood, StripeField } from './stripe-field';

/** How well the stripes of a cell and its neighbours must line up to start a region, and to join one. */
const ALIGNMENT = { block: { seed: 0.58, member: 0.42 }, strip: { seed: 0.8, member: 0.6 } } as const;
/** Cosine of twice the largest angle between a member and its region: 18°, for the fan that perspective makes. */
const MEMBER_AGREEMENT = 0.8;
const FEWEST_CELLS = 8;
const FEWEST_CELLS_ACROSS = 5;
/** In cells. */
const HIGHEST_THIN_STRIP = 3;
/** In pixels. A lower strip is a line of small print. */
const LOWEST_BARS = 10;
const WIDEST_SCORED = 24;
const STEEPEST_SHEAR = 0.6;
const LOWEST_SCORE = 3;
const MOST_REGIONS = 12;
const MOST_STRIPS = 7;
const MOST_FAINT = 3;
const LEAST_HIDING_GRAIN = 0.12;

/** Groups cells whose stripes run the same way, at every scale, and ranks the groups. */
export class RegionFinder {
  /** By the scale of their level. */
  private readonly fields = new Map<number, StripeField>();
  private field = new StripeField();
  private members = new Int32Array(0);
  private rowCounts = new Int32Array(0);
  private sumCosine = 0;
  private sumSine = 0;
  private readonly kernels: Kernels;
  private readonly tensors: Float32Array;

  constructor(workspace: Workspace) {
    this.kernels = workspace.kernels;
    this.tensors = workspace.floats(3 * Math.ceil(workspace.mostPixels / CELL ** 2));
  }

  /** `levels` run from fine to coarse. Best first, with those near the centre favoured, and without those that repeat a `known` one. */
  find(levels: readonly Level[], picture: Size, known: readonly Region[] = []): Region[] {
    const found: Region[] = [];
    for (const level of levels) {
      const finer = level === levels[0] ? undefined : this.field;
      this.field = this.fields.get(level.scale) ?? new StripeField();
      this.fields.set(level.scale, this.field);
      const columns = Math.floor(level.width / CELL);
      this.kernels.measureCells(
        level.pixels,
        level.width,
        columns,
        columns * Math.floor(level.height / CELL),
        this.tensors,
      );
      this.field.load(level, this.tensors, finer);
      this.findInLevel(level, 'block', found);
    }
    return best(found, picture, known);
  }

  /** What `find` passes over because it is too short, or runs into other stripes, in levels that `find` has just seen. */
  findStrips(levels: readonly Level[], picture: Size, known: readonly Region[]): Region[] {
    const found: Region[] = [];
    for (const level of levels) {
      this.field = this.fields.get(level.scale)!;
      this.findInLevel(level, 'strip', found);
    }
    return best(found, picture, known).slice(0, MOST_STRIPS);
  }

  /** What `find` passes over because grain hides it. This is the last look at these levels. */
  findFaint(levels: readonly Level[], picture: Size, known: readonly Region[]): Region[] {
    const [finest, ...coarser] = levels.toSorted((a, b) => a.scale - b.scale);
    if (!finest || !this.fields.get(finest.scale)!.isGrainy()) return [];
    const found: Region[] = [];
    // Bars that show only on the finest level are too fine to be read through grain.
    for (const level of coarser) {
      this.field = this.fields.get(level.scale)!;
      this.field.forgiveGrain();
      this.findInLevel(level, 'block', found);
    }
    const grainy = found.filter(({ grain }) => grain > LEAST_HIDING_GRAIN);
    return best(grainy, picture, known).slice(0, MOST_FAINT);
  }

  private findInLevel(level: Level, neighbourhood: Neighbourhood, found: Region[]): void {
    this.field.average(neighbourhood);
    const { seed, member } = ALIGNMENT[neighbourhood];
    const { cosines, sines, columns: stride, rows } = this.field;
    const size = stride * rows;
    if (this.members.length < size) this.members = new Int32Array(size);
    if (this.rowCounts.length <= 2 * (stride + rows)) this.rowCounts = new Int32Array(2 * (stride + rows) + 1);
    for (let cell = stride; cell < size - stride; cell++) {
      if (cosines[cell]! * cosines[cell]! + sines[cell]! * sines[cell]! < seed * seed) continue;
      const count = this.flood(cell, stride, member);
      const isStrip = neighbourhood === 'strip';
      const patch =
        count >= (isStrip ? FEWEST_CELLS_ACROSS : FEWEST_CELLS) ? this.describe(count, stride, level) : undefined;
      const region = patch && isStrip ? this.lengthened(patch, CELL * level.scale) : patch;
      if (region && region.score >= LOWEST_SCORE && region.height >= LOWEST_BARS) found.push(region);
    }
  }

  /** Wide spaces break a thin strip into pieces, so it is followed on for as long as its bars keep coming. */
  private lengthened(patch: Region, size: number): Region {
    if (patch.height > HIGHEST_THIN_STRIP * size) return patch;
    const straight = { ...patch, shear: 0 };
    const cosine = patch.acrossX ** 2 - patch.acrossY ** 2;
    const sine = 2 * patch.acrossX * patch.acrossY;
    const hasBars = (across: number): boolean =>
      [-0.4, 0.4].some((along) => {
        const { x, y } = pointAt(straight, across, along * size);
        return this.field.alignmentAt(x / size, y / size, cosine, sine) > ALIGNMENT.strip.member;
      });
    const endTowards = (direction: number): number => {
      let end = (patch.width - size) / 2;
      while (hasBars(direction * (end + size)) || hasBars(direction * (end + 2 * size))) end += size;
      return direction * (end + size / 2);
    };
    const whole = partOf(straight, endTowards(-1), endTowards(1));
    const scored = ({ width }: Region): number => Math.min(width, WIDEST_SCORED * size);
    return { ...whole, score: (patch.score * scored(whole)) / scored(patch) };
  }

  /** Collects the cells that agree with a seed into `members`, and erases them. */
  private flood(seed: number, stride: number, leastAlignment: number): number {
    const { members } = this;
    const { cosines, sines } = this.field;
    let sumCosine = cosines[seed]!;
    let sumSine = sines[seed]!;
    cosines[seed] = sines[seed] = 0;
    members[0] = seed;
    let count = 1;
    for (let next = 0; next < count; next++) {
      const limit = MEMBER_AGREEMENT * Math.sqrt(sumCosine * sumCosine + sumSine * sumSine);
      for (let side = 0; side < 4; side++) {
        const cell = members[next]! + (side & 1 ? 1 : -1) * (side & 2 ? stride : 1);
        const cosine = cosines[cell]!;
        const sine = sines[cell]!;
        const alignment = Math.sqrt(cosine * cosine + sine * sine);
        if (alignment < leastAlignment || cosine * sumCosine + sine * sumSine < limit * alignment) continue;
        sumCosine += cosine;
        sumSine += sine;
        cosines[cell] = sines[cell] = 0;
        members[count++] = cell;
      }
    }
    this.sumCosine = sumCosine;
    this.sumSine = sumSine;
    return count;
  }

  private describe(count: number, stride: number, level: Level): Region | undefined {
    const { members, rowCounts } = this;
    const angle = Math.atan2(this.sumSine, this.sumCosine) / 2;
    const acrossX = Math.cos(angle);
    const acrossY = Math.sin(angle);
    const rowOffset = stride + this.field.rows + 0.5;

    // A region can leak along the edge of a box. Only its well-filled rows are measured.
    let fullest = 0;
    rowCounts.fill(0);
    for (let index = 0; index < count; index++) {
      const y = Math.floor(members[index]! / stride);
      const x = members[index]! - y * stride;
      fullest = Math.max(fullest, ++rowCounts[(y * acrossX - x * acrossY + rowOffset) | 0]!);
    }
    if (fullest < FEWEST_CELLS_ACROSS) return undefined;

    let cells = 0;
    let sumAcross = 0;
    let sumAlong = 0;
    let acrossSquares = 0;
    let alongSquares = 0;
    let products = 0;
    for (let index = 0; index < count; index++) {
      const y = Math.floor(members[index]! / stride);
      const x = members[index]! - y * stride;
      const across = x * acrossX + y * acrossY;
      const along = y * acrossX - x * acrossY;
      if (rowCounts[(along + rowOffset) | 0]! < 0.35 * fullest) continue;
      cells++;
      sumAcross += across;
      sumAlong += along;
      acrossSquares += across * across;
      alongSquares += along * along;
      products += across * along;
    }
    const across = sumAcross / cells;
    const along = sumAlong / cells;
    const acrossVariance = acrossSquares / cells - across * across;
    const covariance = products / cells - across * along;
    const shear = Math.max(-STEEPEST_SHEAR, Math.min(STEEPEST_SHEAR, covariance / acrossVariance));
    // An evenly filled length has a variance of a twelfth of its square.
    const width = Math.sqrt(12 * acrossVariance + 1);
    const height = Math.sqrt(12 * Math.max(0, alongSquares / cells - along * along - shear * covariance) + 1);
    if (width < FEWEST_CELLS_ACROSS) return undefined;

    const alignment = Math.min(1, Math.hypot(this.sumCosine, this.sumSine) / count);
    const filled = Math.min(1, cells / (width * height));
    const squatness = Math.min(1, (1.2 * width) / height);
    const score = alignment ** 2 * filled * squatness * Math.min(width, WIDEST_SCORED) * Math.sqrt(Math.min(height, 6));
    const size = CELL * level.scale;
    const x = (across * acrossX - along * acrossY - 0.5) * size;
    const y = (across * acrossY + along * acrossX - 0.5) * size;
    const grain = this.field.grainIn(members.subarray(0, count));
    return { x, y, acrossX, acrossY, width: width * size, height: height * size, shear, score, grain };
  }
}

function best(found: Region[], picture: Size, known: readonly Region[]): Region[] {
  const rank = (region: Region): number => region.score * (1 - 0.5 * offCentre(region, picture));
  const kept: Region[] = [];
  for (const region of found.sort((a, b) => rank(b) - rank(a))) {
    const repeats = (other: Region): boolean => other.score > 0.7 * region.score && isSamePatch(other, region);
    if (!kept.some(repeats) && !known.some(repeats)) kept.push(region);
    if (kept.length === MOST_REGIONS) break;
  }
  return kept;
}

/** A far smaller patch inside another is its own thing, as a barcode is before blinds. */
function isSamePatch(better: Region, other: Region): boolean {
  const isAlike =
    other.width < 1.3 * better.width && other.width > 0.7 * better.width && other.height > 0.25 * better.height;
  return isAlike && isParallel(better, other) && contains(better, other);
}
