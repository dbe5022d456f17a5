import { CELL } from './sizes';
import { clamp } from './smoothing';

/** The weights of the colours are in 64ths. A transparent background is meant for white paper. */
export function toGrey(
  colours: Uint8Array,
  count: number,
  red: number,
  green: number,
  blue: number,
  greys: Uint8Array,
): void {
  for (let index = 0, at = 0; index < count; index++, at += 4) {
    const grey = (red * colours[at]! + green * colours[at + 1]! + blue * colours[at + 2]! + 32) >> 6;
    greys[index] = 255 - (((255 - grey) * (colours[at + 3]! + 1)) >> 8);
  }
}

/** Writes the mean of each 2×2 block. */
export function halve(pixels: Uint8Array, width: number, height: number, halves: Uint8Array): void {
  for (let y = 0, to = 0; y < height - 1; y += 2) {
    for (let at = y * width; at < (y + 1) * width - 1; at += 2) {
      halves[to++] = (pixels[at]! + pixels[at + 1]! + pixels[at + width]! + pixels[at + width + 1]! + 2) >> 2;
    }
  }
}

/**
 * The structure tensor of each cell, from the differences along the two diagonals of its 2×2 blocks. It is written as
 * three values: the energy, and the cosine and sine of twice the gradient's angle, times the energy that lines up.
 */
export function measureCells(
  pixels: Uint8Array,
  width: number,
  columns: number,
  cells: number,
  tensors: Float32Array,
): void {
  for (let cell = 0; cell < cells; cell++) {
    const corner = (((cell / columns) | 0) * width + (cell % columns)) * CELL;
    let downSum = 0;
    let upSum = 0;
    let downSquares = 0;
    let upSquares = 0;
    let products = 0;
    for (let block = 0; block < 16; block++) {
      const at = corner + 2 * ((block >> 2) * width + (block & 3));
      const down = pixels[at + width + 1]! - pixels[at]!;
      const up = pixels[at + 1]! - pixels[at + width]!;
      downSum += down;
      upSum += up;
      downSquares += down * down;
      upSquares += up * up;
      products += down * up;
    }
    // Taking out the mean gradient keeps smooth shading from passing for stripes.
    const downEnergy = downSquares - (downSum * downSum) / 16;
    const upEnergy = upSquares - (upSum * upSum) / 16;
    tensors[3 * cell] = downEnergy + upEnergy;
    tensors[3 * cell + 1] = 2 * (products - (downSum * upSum) / 16);
    tensors[3 * cell + 2] = downEnergy - upEnergy;
  }
}

/** Adds a share of the grey values along a line to `samples`. Each is taken `lean` times its slant further on. */
export function addLine(
  pixels: Uint8Array,
  width: number,
  height: number,
  startX: number,
  startY: number,
  stepX: number,
  stepY: number,
  lean: number,
  slants: Float32Array,
  share: number,
  length: number,
  samples: Float32Array,
): void {
  for (let index = 0; index < length; index++) {
    const steps = index + lean * slants[index]!;
    const x = clamp(startX + steps * stepX, 0, width - 1.001);
    const y = clamp(startY + steps * stepY, 0, height - 1.001);
    const at = (y | 0) * width + (x | 0);
    const top = pixels[at]! + (x - (x | 0)) * (pixels[at + 1]! - pixels[at]!);
    const bottom = pixels[at + width]! + (x - (x | 0)) * (pixels[at + width + 1]! - pixels[at + width]!);
    samples[index]! += share * (top + (y - (y | 0)) * (bottom - top));
  }
}
