import type { GreyPicture } from '../../../../domain/picture';

/** The side of a cell, in pixels of its level. */
export const CELL = 8;
/** Gradient energy that sensor noise alone gives a cell; weaker cells count as flat. */
const NOISE_ENERGY = 120;
/** A level shorter than this on either side cannot hold a barcode. */
const SMALLEST_LONG_SIDE = 56;
const SMALLEST_SHORT_SIDE = 16;

/** The picture at one scale, and the direction of its stripes in each cell. */
export interface Level extends GreyPicture {
  /** Pixels of the original to one pixel of this level. */
  readonly scale: number;
  readonly columns: number;
  readonly rows: number;
  /** Cosine and sine of twice the gradient's angle, so that opposite edges agree; length 1 for perfect stripes. */
  readonly cosines: Float32Array;
  readonly sines: Float32Array;
}

function newLevel(width: number, height: number, scale: number, pixels: Uint8Array): Level {
  const columns = Math.floor(width / CELL);
  const rows = Math.floor(height / CELL);
  const [cosines, sines] = [new Float32Array(columns * rows), new Float32Array(columns * rows)];
  return { width, height, pixels, scale, columns, rows, cosines, sines };
}

/** Spelled out, because a spread would give the hot loops a second object shape to handle. */
function withPixels({ width, height, scale, columns, rows, cosines, sines }: Level, pixels: Uint8Array): Level {
  return { width, height, pixels, scale, columns, rows, cosines, sines };
}

/** Each 2×2 block gives a pixel of the next level and a gradient of this one, so the pixels are read once. */
function measureAndHalve(level: Level, half: Uint8Array): void {
  const { width, pixels, columns, rows, cosines, sines } = level;
  const halfWidth = width >> 1;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      let downSum = 0;
      let upSum = 0;
      let downSquares = 0;
      let upSquares = 0;
      let products = 0;
      for (let y = row * 4; y < row * 4 + 4; y++) {
        let from = 2 * y * width + column * CELL;
        let to = y * halfWidth + column * 4;
        for (const end = to + 4; to < end; to++, from += 2) {
          const topLeft = pixels[from]!;
          const topRight = pixels[from + 1]!;
          const bottomLeft = pixels[from + width]!;
          const bottomRight = pixels[from + width + 1]!;
          half[to] = (topLeft + topRight + bottomLeft + bottomRight + 2) >> 2;
          const down = bottomRight - topLeft;
          const up = topRight - bottomLeft;
          downSum = (downSum + down) | 0;
          upSum = (upSum + up) | 0;
          downSquares = (downSquares + Math.imul(down, down)) | 0;
          upSquares = (upSquares + Math.imul(up, up)) | 0;
          products = (products + Math.imul(down, up)) | 0;
        }
      }
      // Taking out the mean gradient keeps smooth shading from passing for stripes.
      const downEnergy = downSquares - (downSum * downSum) / 16;
      const upEnergy = upSquares - (upSum * upSum) / 16;
      const perEnergy = 1 / (downEnergy + upEnergy + NOISE_ENERGY);
      cosines[row * columns + column] = 2 * (products - (downSum * upSum) / 16) * perEnergy;
      sines[row * columns + column] = (downEnergy - upEnergy) * perEnergy;
    }
  }
}

/** Halves the strips at the right and bottom that are too narrow for a cell. */
function halveRim({ width, height, pixels, columns, rows }: Level, half: Uint8Array): void {
  const halfWidth = width >> 1;
  for (let y = 0; y < height >> 1; y++) {
    for (let x = y < rows * 4 ? columns * 4 : 0; x < halfWidth; x++) {
      const from = 2 * (y * width + x);
      const sum = pixels[from]! + pixels[from + 1]! + pixels[from + width]! + pixels[from + width + 1]!;
      half[y * halfWidth + x] = (sum + 2) >> 2;
    }
  }
}

/** Holds the buffers for pictures of one size. */
export class Pyramid {
  readonly width: number;
  readonly height: number;
  private readonly levels: Level[];

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.levels = [newLevel(width, height, 1, new Uint8Array(0))];
    let [w, h, scale] = [width, height, 1];
    while (Math.max(w, h) >= SMALLEST_LONG_SIDE && Math.min(w, h) >= SMALLEST_SHORT_SIDE) {
      [w, h, scale] = [w >> 1, h >> 1, scale * 2];
      this.levels.push(newLevel(w, h, scale, new Uint8Array(w * h)));
    }
  }

  /** Finest first. The result is valid until the next call. */
  build(pixels: Uint8Array): Level[] {
    const levels = this.levels.slice(0, -1).map((level, index) => (index === 0 ? withPixels(level, pixels) : level));
    levels.forEach((level, index) => {
      const half = this.levels[index + 1]!.pixels;
      measureAndHalve(level, half);
      halveRim(level, half);
    });
    return levels;
  }
}
