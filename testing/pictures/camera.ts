import sharp from 'sharp';
import type { GreyPicture } from '../../src/reader/picture';
import { smear, soften } from './blur';
import type { Conditions } from './conditions';
import type { Random } from './random';

type Processing = Pick<Conditions, 'width' | 'height' | 'noise' | 'sharpening' | 'jpegQuality'>;

const GAMMA = Float32Array.from({ length: 4096 }, (_, step) => 255 * (step / 4095) ** (1 / 2.2));

function encodeGamma(light: Float32Array): Float32Array {
  const grey = new Float32Array(light.length);
  for (let at = 0; at < light.length; at++) grey[at] = GAMMA[Math.min(4095, light[at]! * 4095 + 0.5) | 0]!;
  return grey;
}

/** Sensor noise, sharpening and compression. It changes `values`, which are grey levels. */
export async function develop(values: Float32Array, processing: Processing, random: Random): Promise<GreyPicture> {
  const { width, height, noise, sharpening, jpegQuality } = processing;
  for (let at = 0; at < values.length; at++) values[at]! += noise * random.bell();
  if (sharpening > 0) {
    const soft = soften(values, width, random.between(0.8, 2.2));
    for (let at = 0; at < values.length; at++) values[at]! += sharpening * (values[at]! - soft[at]!);
  }
  const pixels = new Uint8Array(new Uint8ClampedArray(values).buffer);
  if (jpegQuality === 0) return { width, height, pixels };
  const jpeg = await sharp(pixels, { raw: { width, height, channels: 1 } })
    .toColourspace('b-w')
    .jpeg({ quality: jpegQuality, optimiseCoding: false })
    .toBuffer();
  return { width, height, pixels: new Uint8Array(await sharp(jpeg).toColourspace('b-w').raw().toBuffer()) };
}

/** Lens, sensor, sharpening and compression, in a camera's order. */
export function photograph(light: Float32Array, conditions: Conditions, random: Random): Promise<GreyPicture> {
  const { width, pixelsPerModule, defocus, motion, softness } = conditions;
  let values = conditions.blursInLinearLight ? light : encodeGamma(light);
  if (defocus > 0) values = smear(values, width, defocus * pixelsPerModule, 0, 0);
  if (motion > 0) values = smear(values, width, 0.5, motion * pixelsPerModule, random.between(0, Math.PI));
  if (softness > 0) values = soften(values, width, softness * pixelsPerModule);
  return develop(conditions.blursInLinearLight ? encodeGamma(values) : values, conditions, random);
}
