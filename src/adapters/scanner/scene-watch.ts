import type { GreyFrame } from '../../ports/camera';

/** In pixels. A patch is two cells each way and overlaps its neighbours, so that no thin line can hide between two. */
const CELL = 8;
/** In grey levels, and as a share of the picture's mean, which is less in a dim room. */
const LEAST_CHANGE = { levels: 3, share: 0.08 } as const;
const FEWEST_CHANGED = 3;

/** The mean brightness of each patch of a frame, in which sensor noise has averaged away. */
interface Thumbnail {
  readonly means: Uint8Array;
  readonly columns: number;
  readonly overall: number;
}

function thumbnailOf({ width, height, pixels }: GreyFrame): Thumbnail {
  const columns = Math.max(0, Math.floor(width / CELL) - 1);
  const rows = Math.max(0, Math.floor(height / CELL) - 1);
  const means = new Uint8Array(columns * rows);
  const words = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  const pairsAbove = new Int32Array(columns + 1);
  let total = 0;
  for (let row = 0; row <= rows; row++) {
    for (let column = 0, left = 0; column <= columns; column++) {
      const cell = sumOfCell(words, (row * width + column) * CELL, width);
      if (row > 0 && column > 0) {
        const mean = (pairsAbove[column]! + left + cell) >> 8;
        means[(row - 1) * columns + column - 1] = mean;
        total += mean;
      }
      pairsAbove[column] = left + cell;
      left = cell;
    }
  }
  return { means, columns, overall: total / means.length };
}

/** Four pixels are added at a time, into the two halves of a word. */
function sumOfCell(words: DataView, corner: number, width: number): number {
  let halves = 0;
  for (let at = corner; at < corner + CELL * width; at += width) {
    const first = words.getInt32(at, true);
    const second = words.getInt32(at + 4, true);
    halves += (first & 0xff00ff) + ((first >> 8) & 0xff00ff) + (second & 0xff00ff) + ((second >> 8) & 0xff00ff);
  }
  return (halves & 0xffff) + (halves >> 16);
}

/** A patch that lies between its earlier neighbours may only have moved a little, so it does not count. */
function differs({ means, columns, overall }: Thumbnail, { means: earlier }: Thumbnail): boolean {
  if (means.length !== earlier.length || means.length === 0) return true;
  const least = Math.max(LEAST_CHANGE.levels, LEAST_CHANGE.share * overall);
  const neighbours = [-columns, 0, columns].flatMap((row) => [row - 1, row, row + 1]);
  let changed = 0;
  // What enters at the border has no earlier neighbour, so the outermost patches are left out.
  for (let row = columns; row < means.length - columns; row += columns) {
    for (let at = row + 1; at < row + columns - 1; at++) {
      const mean = means[at]!;
      if (Math.abs(mean - earlier[at]!) <= least) continue;
      const sign = Math.sign(mean - earlier[at]!);
      const isNew = neighbours.every((step) => sign * (mean - earlier[at + step]!) > least);
      if (isNew && ++changed === FEWEST_CHANGED) return true;
    }
  }
  return false;
}

/** Tells whether a frame shows something new. It is compared with the last that did, so that a slow drift adds up. */
export function sceneWatch(): (frame: GreyFrame) => boolean {
  let reference: Thumbnail | undefined;
  return (frame) => {
    const thumbnail = thumbnailOf(frame);
    const isNew = !reference || differs(thumbnail, reference);
    if (isNew) reference = thumbnail;
    return isNew;
  };
}
