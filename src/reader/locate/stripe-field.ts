import { CELL } from '../kernels/sizes';
import type { Level } from './pyramid';

/** Gradient energy that even a quiet sensor gives a cell; weaker cells count as flat. */
const LEAST_NOISE = 80;
/** With less noise than this at full size, grain hides no bars that could be read. */
const GRAINY_NOISE = 300;
/** What the worst grain gives a cell at full size. Each halving leaves about a third. */
const MOST_NOISE = 30_000;
/** The noise is judged on about this many cells: it is the undirected energy that this share of them stay under. */
const NOISE_PROBES = 96;
const QUIET_SHARE = 0.125;
/** When grain is forgiven, this share of it still counts, so that it makes no stripes of its own. */
const NOISE_KEPT = 0.5;

/** A strip counts only if each of its cells lines up this well. */
const LEAST_IN_STRIP = 0.3;

/**
 * Over which neighbours a cell is averaged. A block of nine bridges noise and wide spaces. A strip of three across the
 * bars fits into short bars, and does not bridge a quiet zone to the stripes beyond.
 */
export type Neighbourhood = 'block' | 'strip';

/**
 * The direction of the stripes around each cell of a level, as the cosine and sine of twice the gradient's angle, so
 * that opposite edges agree. The vector's length is 1 for perfect stripes. A rim of empty cells runs round the field.
 */
export class StripeField {
  /** Both include the rim. */
  columns = 0;
  rows = 0;
  cosines = new Float32Array(0);
  sines = new Float32Array(0);
  /** These have no rim. */
  private ownCosines = new Float32Array(0);
  private ownSines = new Float32Array(0);
  private energies = new Float32Array(0);
  private noise = 0;
  private readonly probes = new Float32Array(NOISE_PROBES);

  /**
   * Takes the level's cells as `measureCells` gives them. Print looks like noise once it is small, so the noise of the
   * next finer level, if known, sets a limit.
   */
  load(level: Level, tensors: Float32Array, finer: StripeField | undefined): void {
    const columns = Math.floor(level.width / CELL);
    const rows = Math.floor(level.height / CELL);
    this.columns = columns + 2;
    this.rows = rows + 2;
    const size = this.columns * this.rows;
    if (this.cosines.length < size) {
      this.cosines = new Float32Array(size);
      this.sines = new Float32Array(size);
      this.ownCosines = new Float32Array(size);
      this.ownSines = new Float32Array(size);
      this.energies = new Float32Array(size);
    }
    const { ownCosines, ownSines, energies } = this;

    const mostNoise = finer ? 0.5 * finer.noise : MOST_NOISE / level.scale ** 1.6;
    this.noise = Math.min(this.quietEnergy(tensors, columns * rows), mostNoise);
    for (let cell = 0; cell < columns * rows; cell++) {
      const perEnergy = 1 / (tensors[3 * cell]! + LEAST_NOISE);
      energies[cell] = tensors[3 * cell]!;
      ownCosines[cell] = tensors[3 * cell + 1]! * perEnergy;
      ownSines[cell] = tensors[3 * cell + 2]! * perEnergy;
    }
  }

  isGrainy(): boolean {
    return this.noise > GRAINY_NOISE;
  }

  /** Once after `load`: stops counting the grain against the stripes. Faint bars show, but patches leak more. */
  forgiveGrain(): void {
    const { ownCosines, ownSines, energies, noise } = this;
    for (let cell = 0; cell < (this.columns - 2) * (this.rows - 2); cell++) {
      const energy = energies[cell]!;
      const gain =
        (energy + LEAST_NOISE) / (Math.max(energy - noise, NOISE_KEPT * energy, NOISE_KEPT * noise) + LEAST_NOISE);
      ownCosines[cell]! *= gain;
      ownSines[cell]! *= gain;
    }
  }

  /** After `load`, fills `cosines` and `sines`. */
  average(neighbourhood: Neighbourhood): void {
    const columns = this.columns - 2;
    const rows = this.rows - 2;
    if (neighbourhood === 'block') {
      averageBlocks(this.ownCosines, columns, rows, this.cosines);
      averageBlocks(this.ownSines, columns, rows, this.sines);
    } else this.averageStrips(columns, rows);
  }

  /** The share of these cells' energy that is noise. They are numbered with the rim. */
  grainIn(cells: Int32Array): number {
    let total = 1;
    for (const cell of cells) total += this.energies[cell - this.columns + 1 - 2 * Math.floor(cell / this.columns)]!;
    return Math.min(1, (this.noise * cells.length) / total);
  }

  /** How well the one cell at a place, in cells of the level, lines up with a direction. */
  alignmentAt(x: number, y: number, cosine: number, sine: number): number {
    if (x < 0 || y < 0 || x >= this.columns - 2 || y >= this.rows - 2) return 0;
    const cell = (y | 0) * (this.columns - 2) + (x | 0);
    return this.ownCosines[cell]! * cosine + this.ownSines[cell]! * sine;
  }

  private quietEnergy(tensors: Float32Array, cells: number): number {
    const { probes } = this;
    for (let probe = 0; probe < NOISE_PROBES; probe++) {
      // Steps of the golden ratio spread the probes evenly, whatever the length of a row.
      const at = 3 * ((((probe * 0.618034) % 1) * cells) | 0);
      probes[probe] = tensors[at]! - Math.sqrt(tensors[at + 1]! ** 2 + tensors[at + 2]! ** 2);
    }
    return 1.9 * Math.max(0, probes.sort()[QUIET_SHARE * NOISE_PROBES]!);
  }

  private isStriped(cell: number): boolean {
    return this.ownCosines[cell]! ** 2 + this.ownSines[cell]! ** 2 > LEAST_IN_STRIP ** 2;
  }

  private averageStrips(columns: number, rows: number): void {
    const { ownCosines, ownSines, cosines, sines } = this;
    cosines.fill(0);
    sines.fill(0);
    for (let row = 0; row < rows; row++) {
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        const left = column > 0 ? cell - 1 : cell;
        const right = column + 1 < columns ? cell + 1 : cell;
        const above = row > 0 ? cell - columns : cell;
        const below = row + 1 < rows ? cell + columns : cell;
        // The cosine is positive for upright bars, which are crossed by a row of cells.
        const inRow = ownCosines[left]! + ownCosines[cell]! + ownCosines[right]!;
        const inColumn = ownCosines[above]! + ownCosines[cell]! + ownCosines[below]!;
        const isUpright = inRow > -inColumn;
        const before = isUpright ? left : above;
        const after = isUpright ? right : below;
        if (!this.isStriped(cell) || !this.isStriped(before) || !this.isStriped(after)) continue;
        const to = (row + 1) * (columns + 2) + column + 1;
        cosines[to] = (isUpright ? inRow : inColumn) * (1 / 3);
        sines[to] = (ownSines[before]! + ownSines[cell]! + ownSines[after]!) * (1 / 3);
      }
    }
  }
}

/** The mean of each 3×3 block of cells, written with a rim of zeros. */
function averageBlocks(cells: Float32Array, columns: number, rows: number, means: Float32Array): void {
  const stride = columns + 2;
  means.fill(0, 0, stride * (rows + 2));
  for (let row = 0; row < rows; row++) {
    const above = Math.max(row - 1, 0) * columns;
    const here = row * columns;
    const below = Math.min(row + 1, rows - 1) * columns;
    let middle = cells[above]! + cells[here]! + cells[below]!;
    let left = middle;
    for (let column = 0; column < columns; column++) {
      const next = column + 1 < columns ? column + 1 : column;
      const right = cells[above + next]! + cells[here + next]! + cells[below + next]!;
      means[(row + 1) * stride + column + 1] = (left + middle + right) * (1 / 9);
      left = middle;
      middle = right;
    }
  }
}
