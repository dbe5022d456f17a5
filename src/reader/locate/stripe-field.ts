import type { GreyPicture } from '../picture';
import { EVEN_BYTES, wordsOf } from './pyramid';

/** The side of a cell, in pixels of its level. */
export const CELL = 8;
/** Gradient energy that sensor noise alone gives a cell; weaker cells count as flat. */
const NOISE_ENERGY = 80;

/**
 * The direction of the stripes around each cell of a picture, as the cosine and sine of twice the gradient's angle, so
 * that opposite edges agree. The vector's length is 1 for perfect stripes. A rim of empty cells runs round the field.
 */
export class StripeField {
  /** Both include the rim. */
  columns = 0;
  rows = 0;
  cosines = new Float32Array(0);
  sines = new Float32Array(0);
  private ownCosines = new Float32Array(0);
  private ownSines = new Float32Array(0);

  measure(picture: GreyPicture): void {
    const columns = Math.floor(picture.width / CELL);
    const rows = Math.floor(picture.height / CELL);
    this.columns = columns + 2;
    this.rows = rows + 2;
    const size = this.columns * this.rows;
    if (this.cosines.length < size) {
      this.cosines = new Float32Array(size);
      this.sines = new Float32Array(size);
      this.ownCosines = new Float32Array(size);
      this.ownSines = new Float32Array(size);
    }
    measureCells(picture, columns, rows, this.ownCosines, this.ownSines);
    averageNeighbours(this.ownCosines, columns, rows, this.cosines);
    averageNeighbours(this.ownSines, columns, rows, this.sines);
  }
}

/** The structure tensor of each cell, from the differences along the two diagonals of its 2×2 blocks. */
function measureCells(
  picture: GreyPicture,
  columns: number,
  rows: number,
  cosines: Float32Array,
  sines: Float32Array,
): void {
  const { width } = picture;
  const words = wordsOf(picture);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      let downSum = 0;
      let upSum = 0;
      let downSquares = 0;
      let upSquares = 0;
      let products = 0;
      const corner = (row * width + column) * CELL;
      for (let pair = 0; pair < 8; pair++) {
        // Two blocks at a time, one in each half of a word.
        const from = (corner + Math.imul(pair & 6, width) + ((pair & 1) << 2)) | 0;
        const top = words.getInt32(from, true);
        const bottom = words.getInt32((from + width) | 0, true);
        const downs = ((((bottom >> 8) & EVEN_BYTES) | 0x1000100) - (top & EVEN_BYTES)) | 0;
        const ups = ((((top >> 8) & EVEN_BYTES) | 0x1000100) - (bottom & EVEN_BYTES)) | 0;
        const down = ((downs & 0xffff) - 256) | 0;
        const up = ((ups & 0xffff) - 256) | 0;
        const nextDown = ((downs >> 16) - 256) | 0;
        const nextUp = ((ups >> 16) - 256) | 0;
        downSum = (downSum + down + nextDown) | 0;
        upSum = (upSum + up + nextUp) | 0;
        downSquares = (downSquares + Math.imul(down, down) + Math.imul(nextDown, nextDown)) | 0;
        upSquares = (upSquares + Math.imul(up, up) + Math.imul(nextUp, nextUp)) | 0;
        products = (products + Math.imul(down, up) + Math.imul(nextDown, nextUp)) | 0;
      }
      // Taking out the mean gradient keeps smooth shading from passing for stripes.
      const downEnergy = downSquares - (downSum * downSum) / 16;
      const upEnergy = upSquares - (upSum * upSum) / 16;
      const perEnergy = 1 / (downEnergy + upEnergy + NOISE_ENERGY);
      cosines[row * columns + column] = 2 * (products - (Math.imul(downSum, upSum) | 0) / 16) * perEnergy;
      sines[row * columns + column] = (downEnergy - upEnergy) * perEnergy;
    }
  }
}

/** The mean of each 3×3 block of cells, written with a rim of zeros. */
function averageNeighbours(cells: Float32Array, columns: number, rows: number, means: Float32Array): void {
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
