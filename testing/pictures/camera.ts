import sharp from 'sharp';
import type { GreyPicture } from '../../src/reader/picture';
import type { Conditions } from './conditions';
import type { Random } from './random';

interface Tap {
  readonly dx: number;
  readonly dy: number;
  readonly weight: number;
}

function convolve(source: Float32Array, width: number, taps: readonly Tap[]): Float32Array {
  const height = source.length / width;
  const total = taps.reduce((sum, { weight }) => sum + weight, 0);
  const result = new Float32Array(source.length);
  for (let y = 0; y < height; y++) {
    const to = y * width;
    for (const { dx, dy, weight } of taps) {
      const from = Math.min(height - 1, Math.max(0, y + dy)) * width;
      const share = weight / total;
      const [first, end] = [Math.min(width, Math.max(0, -dx)), Math.max(0, Math.min(width, width - dx))];
      for (let x = 0; x < first; x++) result[to + x]! += share * source[from]!;
      for (let x = first; x < end; x++) result[to + x]! += share * source[from + x + dx]!;
      for (let x = end; x < width; x++) result[to + x]! += share * source[from + width - 1]!;
    }
  }
  return result;
}

function offsetsWithin(radius: number): number[] {
  return Array.from({ length: 2 * Math.ceil(radius) + 1 }, (_, at) => at - Math.ceil(radius));
}

function soften(source: Float32Array, width: number, deviation: number): Float32Array {
  const bell = offsetsWithin(2.5 * deviation).map((at) => ({ at, weight: Math.exp(-0.5 * (at / deviation) ** 2) }));
  const inRows = convolve(
    source,
    width,
    bell.map(({ at, weight }) => ({ dx: at, dy: 0, weight })),
  );
  return convolve(
    inRows,
    width,
    bell.map(({ at, weight }) => ({ dx: 0, dy: at, weight })),
  );
}

/** Every point within `radius` of a line that runs `length` at `angle`: a disc, or a streak. */
function smear(radius: number, length: number, angle: number): Tap[] {
  const offsets = offsetsWithin(radius + length / 2);
  const taps = offsets.flatMap((dy) =>
    offsets.map((dx) => {
      const beyondEnd = Math.max(0, Math.abs(dx * Math.cos(angle) + dy * Math.sin(angle)) - length / 2);
      const distance = Math.hypot(beyondEnd, dy * Math.cos(angle) - dx * Math.sin(angle));
      return { dx, dy, weight: Math.min(1, radius + 0.5 - distance) };
    }),
  );
  return taps.filter(({ weight }) => weight > 0);
}

function encodeGamma(light: Float32Array): Float32Array {
  const table = Float32Array.from({ length: 4096 }, (_, step) => 255 * (step / 4095) ** (1 / 2.2));
  const grey = new Float32Array(light.length);
  for (let at = 0; at < light.length; at++) grey[at] = table[Math.min(4095, light[at]! * 4095 + 0.5) | 0]!;
  return grey;
}

/** Lens, sensor, sharpening and compression, in a camera's order. */
export async function photograph(light: Float32Array, conditions: Conditions, random: Random): Promise<GreyPicture> {
  const { width, height, pixelsPerModule, defocus, motion, softness, sharpening, noise, jpegQuality } = conditions;
  let values = conditions.blursInLinearLight ? light : encodeGamma(light);
  if (defocus > 0) values = convolve(values, width, smear(defocus * pixelsPerModule, 0, 0));
  if (motion > 0) values = convolve(values, width, smear(0.5, motion * pixelsPerModule, random.between(0, Math.PI)));
  if (softness > 0) values = soften(values, width, softness * pixelsPerModule);
  if (conditions.blursInLinearLight) values = encodeGamma(values);
  for (let at = 0; at < values.length; at++) values[at]! += noise * random.bell();
  if (sharpening > 0) {
    const soft = soften(values, width, random.between(0.8, 2.2));
    for (let at = 0; at < values.length; at++) values[at]! += sharpening * (values[at]! - soft[at]!);
  }
  const pixels = new Uint8Array(new Uint8ClampedArray(values).buffer);
  if (jpegQuality === 0) return { width, height, pixels };
  const jpeg = await sharp(pixels, { raw: { width, height, channels: 1 } })
    .jpeg({ quality: jpegQuality })
    .toBuffer();
  return { width, height, pixels: new Uint8Array(await sharp(jpeg).greyscale().raw().toBuffer()) };
}
