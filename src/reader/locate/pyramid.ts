import { type GreyView, greyWriter } from '../colour/grey';
import type { Kernels, Workspace } from '../kernels/workspace';
import type { GreyPicture } from '../picture';

/** A level smaller than this cannot hold a barcode. */
const SMALLEST_LONG_SIDE = 56;
const SMALLEST_SHORT_SIDE = 16;

/** The picture at one scale. */
export interface Level extends GreyPicture {
  /** Pixels of the original to one pixel of this level. */
  readonly scale: number;
}

/** Halves a picture again and again, with each level behind the last in one buffer. */
export class Pyramid {
  private readonly kernels: Kernels;
  private readonly store: Uint8Array;
  private readonly writeGrey: (view: GreyView, target: Uint8Array) => void;

  constructor(workspace: Workspace) {
    this.kernels = workspace.kernels;
    this.store = workspace.octets(Math.ceil((4 / 3) * workspace.mostPixels));
    this.writeGrey = greyWriter(workspace);
  }

  /** Finest first. The result is valid until the next call. */
  build(view: GreyView): Level[] {
    const levels: Level[] = [];
    let { width, height } = view;
    for (let start = 0; fitsBarcode(width, height); start += width * height, width >>= 1, height >>= 1) {
      const pixels = this.store.subarray(start, start + width * height);
      const finer = levels.at(-1);
      if (finer) this.kernels.halve(finer.pixels, finer.width, finer.height, pixels);
      else this.writeGrey(view, pixels);
      levels.push({ width, height, pixels, scale: 2 ** levels.length });
    }
    return levels;
  }
}

function fitsBarcode(width: number, height: number): boolean {
  return Math.max(width, height) >= SMALLEST_LONG_SIDE && Math.min(width, height) >= SMALLEST_SHORT_SIDE;
}
