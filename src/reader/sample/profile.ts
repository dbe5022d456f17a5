import { clamp, Smoother } from '../kernels/smoothing';
import type { Kernels, Workspace } from '../kernels/workspace';
import type { Level } from '../locate/pyramid';
import { pointAt, type Region } from '../locate/region';

export const PROFILE_CAPACITY = 2048;
/** A profile that ends within this many region widths of the middle was cut short by the picture's border. */
const BORDER_REACH = 0.65;
const MOST_ROWS = 14;
/** In a grainy region or a thick band, each row is the mean of several lines, so that few pixels are passed over. */
const MOST_LINES = 60;
const THICK_BAND = 0.5;
/** With more grain than this, fine detail is lost anyway, so a region is sampled coarsely and in a few deep rows. */
const GRAINY = 0.2;
const ENOUGH_GRAINY_PIXELS = 130;
const GRAINY_ROWS = 3;
const STEEPEST_SLANT = 0.7;

interface Detail {
  /** A region is sampled on the coarsest level at which it is still this many pixels wide. */
  readonly pixels: number;
  /** The profile runs this many region widths each way. */
  readonly reach: number;
  readonly rows: number;
}

/** It runs well past the region, because glare or a crease can split a barcode's region. */
const FULL: Detail = { pixels: 300, reach: 1.1, rows: MOST_ROWS };
/** Enough to tell bars from print, for about a tenth of the work. */
export const SKETCH: Detail = { pixels: 160, reach: 0.45, rows: 4 };

/** A strip across a region. */
export interface Band {
  /** Fractions of the region's height. */
  readonly offset: number;
  readonly thickness: number;
  /** The share of the region's shear that it follows. Print nearby can spoil that estimate. */
  readonly shear: number;
  /** In place of the rows' mean, it takes the value that this share of them are darker than. */
  readonly lightness?: number;
}

/** Brightness across the bars. */
export interface Profile {
  readonly values: Float64Array;
  readonly length: number;
  /** The region's middle and its width, in samples. */
  readonly centre: number;
  readonly regionWidth: number;
  /** Pixels of the original picture from one value to the next, across the bars. */
  readonly step: number;
  /** The share of the rows' contrast that survives their averaging: near 1 for bars, and less for text or cloth. */
  readonly straightness: number;
  /** For a stack of frames: how many times finer its detail is than the pixels of one. */
  readonly gain?: number;
}

/** Averages a band along its bars, following them where perspective or a crease makes them lean. */
export class ProfileSampler {
  private readonly values = new Float64Array(PROFILE_CAPACITY);
  /** How far a bar moves across for each pixel along it. */
  private readonly slants: Float32Array;
  private readonly rows: Float32Array[];
  private readonly kernels: Kernels;
  private readonly shifts = new Float64Array(PROFILE_CAPACITY);
  private readonly weights = new Float64Array(PROFILE_CAPACITY);
  private readonly smoother = new Smoother(PROFILE_CAPACITY);

  constructor(workspace: Workspace) {
    this.kernels = workspace.kernels;
    this.slants = workspace.floats(PROFILE_CAPACITY);
    this.rows = Array.from({ length: MOST_ROWS }, () => workspace.floats(PROFILE_CAPACITY));
  }

  /** The result is valid until the next call. */
  sample(levels: readonly Level[], region: Region, band: Band, detail: Detail = FULL): Profile {
    const isGrainy = region.grain > GRAINY;
    const enough = isGrainy ? ENOUGH_GRAINY_PIXELS : detail.pixels;
    const level = levels.findLast(({ scale }) => region.width / scale >= enough) ?? levels[0]!;
    const width = region.width / level.scale;
    const step = Math.max(clamp(width / enough, 0.5, 1), (2.5 * detail.reach * width) / PROFILE_CAPACITY);
    const track = trackThrough(level, region, band, step, detail.reach);
    const { length } = track;
    const share = isGrainy ? Math.min(2 * band.thickness, 0.9) : band.thickness;
    const thickness = (share * region.height) / level.scale;
    const rowCount = isGrainy ? GRAINY_ROWS : clamp(Math.round(thickness / 1.5), 3, detail.rows);
    const spacing = Math.max(1, thickness / rowCount);
    const depth = isGrainy || share > THICK_BAND ? Math.min(Math.round(spacing), MOST_LINES / rowCount) | 0 : 1;
    // A pen's stroke would pass for leaning bars, unless the lean is judged over much of the width.
    const smoothing = Math.ceil(width / step / (band.lightness ? 2 : isGrainy ? 5 : 12));

    // Rows must be close to be matched at first; once roughly straightened, far rows match more exactly.
    this.slants.fill(0, 0, length);
    if (!isGrainy) {
      this.sampleRows(level, track, 3, 1.5, 1);
      this.correctSlants(length, 3, 1.5 / step, smoothing);
    }
    if (thickness > 8) {
      this.sampleRows(level, track, 4, Math.min(thickness / 4, 6), isGrainy ? Math.min(depth, 6) : 1);
      this.correctSlants(length, 4, Math.min(thickness / 4, 6) / step, smoothing);
    }
    this.sampleRows(level, track, rowCount, spacing, depth);

    const { values } = this;
    if (band.lightness) this.pickAmongRows(rowCount, length, band.lightness);
    else this.averageRows(rowCount, length);
    const centre = track.centre;
    const regionWidth = width / step;
    const from = Math.max(0, Math.ceil(centre - regionWidth / 2)) | 0;
    const to = Math.min(length, centre + regionWidth / 2) | 0;
    let inRows = 1e-9;
    for (let row = 0; row < rowCount; row++) inRows += contrastOf(this.rows[row]!, from, to) / rowCount;
    const straightness = contrastOf(values, from, to) / inRows;
    const profile = { values, length, centre, regionWidth, step: step * level.scale, straightness };
    return detail === FULL ? this.withPaperAtBorders(profile) : profile;
  }

  private averageRows(rowCount: number, length: number): void {
    const { values } = this;
    const rowShare = 1 / rowCount;
    values.fill(0, 0, length);
    for (let row = 0; row < rowCount; row++) {
      const samples = this.rows[row]!;
      for (let index = 0; index < length; index++) values[index]! += samples[index]! * rowShare;
    }
  }

  private pickAmongRows(rowCount: number, length: number, lightness: number): void {
    const column = new Float32Array(rowCount);
    for (let index = 0; index < length; index++) {
      for (let row = 0; row < rowCount; row++) column[row] = this.rows[row]![index]!;
      this.values[index] = column.sort()[Math.round(lightness * (rowCount - 1))]!;
    }
  }

  /** A tight crop may cut into the outer guard bar, which then has no outer edge unless some paper is laid beyond it. */
  private withPaperAtBorders(profile: Profile): Profile {
    const { values, regionWidth } = profile;
    let { length, centre } = profile;
    const added = Math.min(Math.ceil(regionWidth / 50) + 2, (PROFILE_CAPACITY - length) >> 1);
    const nearby = Math.min(length, Math.ceil(regionWidth / 8));
    const paperFor = (border: number, from: number): number | undefined => {
      if (Math.abs(border - centre) >= BORDER_REACH * regionWidth) return undefined;
      const near = values.subarray(from, from + nearby);
      const lightest = Math.max(...near);
      const darkest = Math.min(...near);
      return lightest - values[border]! > 0.25 * (lightest - darkest) ? lightest : undefined;
    };
    const after = paperFor(length - 1, length - nearby);
    const before = paperFor(0, 0);
    if (after !== undefined) {
      values.fill(after, length, length + added);
      length += added;
    }
    if (before !== undefined) {
      values.copyWithin(added, 0, length).fill(before, 0, added);
      [length, centre] = [length + added, centre + added];
    }
    return { ...profile, length, centre };
  }

  private sampleRows(
    { pixels, width, height }: Level,
    track: Track,
    rowCount: number,
    spacing: number,
    depth: number,
  ): void {
    const { kernels, slants } = this;
    const { length, step, stepX, stepY } = track;
    for (let row = 0; row < rowCount; row++) {
      const samples = this.rows[row]!.fill(0, 0, length);
      for (let line = 0; line < depth; line++) {
        const along = (row + (line + 0.5) / depth - rowCount / 2) * spacing;
        const x = track.x + along * track.alongX;
        const y = track.y + along * track.alongY;
        kernels.addLine(pixels, width, height, x, y, stepX, stepY, along / step, slants, 1 / depth, length, samples);
      }
    }
  }

  /** One step of optical flow between neighbouring rows, which are `spacing` samples apart. */
  private correctSlants(length: number, rowCount: number, spacing: number, radius: number): void {
    const { shifts, weights, slants, smoother } = this;
    shifts.fill(0, 0, length);
    weights.fill(0, 0, length);
    for (let row = 1; row < rowCount; row++) {
      const upper = this.rows[row - 1]!;
      const lower = this.rows[row]!;
      for (let index = 1; index < length - 1; index++) {
        const gradient = (upper[index + 1]! - upper[index - 1]! + lower[index + 1]! - lower[index - 1]!) / 4;
        shifts[index]! += gradient * (upper[index]! - lower[index]!);
        weights[index]! += gradient * gradient;
      }
    }
    smoother.tent(shifts, 0, length, radius);
    smoother.tent(weights, 0, length, radius);
    for (let index = 0; index < length; index++) {
      const slant = slants[index]! + shifts[index]! / (weights[index]! + 1) / spacing;
      slants[index] = clamp(slant, -STEEPEST_SLANT, STEEPEST_SLANT);
    }
  }
}

/** The sum of squared differences over a few modules, which slow shading hardly affects. */
function contrastOf(values: Float32Array | Float64Array, from: number, to: number): number {
  const lag = Math.ceil((to - from) / 40) | 0;
  let total = 0;
  for (let index = from; index < to - lag; index += 2) {
    const difference = values[index + lag]! - values[index]!;
    total += difference * difference;
  }
  return total;
}

/** The middle row of a band, in pixels of its level. */
interface Track {
  readonly x: number;
  readonly y: number;
  readonly step: number;
  readonly stepX: number;
  readonly stepY: number;
  readonly alongX: number;
  readonly alongY: number;
  readonly length: number;
  readonly centre: number;
}

function trackThrough(level: Level, region: Region, band: Band, step: number, widths: number): Track {
  const along = band.offset * region.height;
  const middle = pointAt(region, 0, along);
  const next = pointAt(region, step, along - (1 - band.shear) * region.shear * step);
  const stepX = next.x - middle.x;
  const stepY = next.y - middle.y;
  const x = middle.x / level.scale - 0.5;
  const y = middle.y / level.scale - 0.5;
  const reach = Math.min((widths * region.width) / level.scale / step + 16, PROFILE_CAPACITY / 2 - 1);
  const room = (at: number, by: number, size: number): number =>
    by === 0 ? reach : ((by > 0 ? size - 1 : 0) - at) / by;
  const stepsInside = (sign: number): number =>
    Math.floor(clamp(Math.min(room(x, sign * stepX, level.width), room(y, sign * stepY, level.height)), 0, reach));
  const centre = stepsInside(-1);
  const length = centre + stepsInside(1) + 1;
  const alongX = -region.acrossY;
  const alongY = region.acrossX;
  return { x: x - centre * stepX, y: y - centre * stepY, step, stepX, stepY, alongX, alongY, length, centre };
}
