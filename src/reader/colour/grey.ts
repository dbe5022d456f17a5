import { fastestWorkspace, type Workspace } from '../kernels/workspace';
import type { GreyPicture, Picture } from '../picture';

/** What red, green and blue each count for, in 64ths. */
export type Light = readonly [number, number, number];

const WHITE_LIGHT: Light = [19, 38, 7];
/** A till sees by red light, so green or blue bars on red are a lawful print. */
export const RED_LIGHT: Light = [64, 0, 0];
/** Colours are copied to the workspace this many at a time, which stay in the processor's cache. */
const BATCH = 16_384;

/** A picture under some light, for looking at a few of its pixels without converting them all. */
export class GreyView {
  readonly picture: Picture;
  readonly light: Light;
  readonly width: number;
  readonly height: number;
  private readonly bytes: Uint8Array | Uint8ClampedArray;
  private readonly bytesAPixel: number;

  constructor(picture: Picture, light: Light = WHITE_LIGHT) {
    this.picture = picture;
    this.light = light;
    this.width = picture.width;
    this.height = picture.height;
    this.bytes = 'pixels' in picture ? picture.pixels : picture.data;
    this.bytesAPixel = 'pixels' in picture ? 1 : 4;
  }

  /** `index` counts pixels row after row. */
  at(index: number): number {
    const { bytes, light } = this;
    if (this.bytesAPixel === 1) return bytes[index]!;
    const grey =
      (light[0] * bytes[4 * index]! + light[1] * bytes[4 * index + 1]! + light[2] * bytes[4 * index + 2]!) >> 6;
    return 255 - (((255 - grey) * (bytes[4 * index + 3]! + 1)) >> 8);
  }

  /** Writes `count` pixels, `stride` apart, each as its mean with the one `beside` it. Colour is seen by one channel. */
  copyLine(from: number, stride: number, beside: number, count: number, values: Float64Array): void {
    const { bytes, bytesAPixel } = this;
    const step = bytesAPixel * stride;
    const next = bytesAPixel * beside;
    let at = bytesAPixel * from + (bytesAPixel === 1 || this.light[1] === 0 ? 0 : 1);
    for (let index = 0; index < count; index++, at += step) values[index] = (bytes[at]! + bytes[at + next]!) * 0.5;
  }
}

/** Writes the grey values of whole pictures. */
export function greyWriter(workspace: Workspace): (view: GreyView, target: Uint8Array) => void {
  const batch = workspace.octets(4 * BATCH);
  return ({ picture, light }, target) => {
    if ('pixels' in picture) return target.set(picture.pixels);
    const { buffer, byteOffset } = picture.data;
    for (let done = 0; done < target.length; done += BATCH) {
      const count = Math.min(BATCH, target.length - done);
      batch.set(new Uint8Array(buffer, byteOffset + 4 * done, 4 * count));
      workspace.kernels.toGrey(batch, count, ...light, batch);
      target.set(batch.subarray(0, count), done);
    }
  };
}

/** For other readers. Each result is valid until the next. */
export function greyConverter(): (picture: Picture) => GreyPicture {
  let writeGrey: ReturnType<typeof greyWriter> | undefined;
  let pixels = new Uint8Array(0);
  return (picture) => {
    if ('pixels' in picture) return picture;
    const { width, height } = picture;
    if (pixels.length !== width * height) pixels = new Uint8Array(width * height);
    writeGrey ??= greyWriter(fastestWorkspace(0));
    writeGrey(new GreyView(picture), pixels);
    return { width, height, pixels };
  };
}
