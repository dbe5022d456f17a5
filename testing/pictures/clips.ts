import type { GreyPicture } from '../../src/reader/picture';
import { emptyRoom } from './arms-length';
import type { Artwork } from './artwork';
import { soften } from './blur';
import { develop } from './camera';
import { type Conditions, plainConditions } from './conditions';
import { drawPicture } from './generate';
import { Random } from './random';

/** A distant label is drawn this many times finer than the sensor, so that it can move by parts of a pixel. */
const FINENESS = 8;
const DISTANT = { width: 160, height: 96, noise: 2, sharpening: 0, jpegQuality: 0 } as const;
/** In pixels: the lens's blur, and how far a hand strays. */
const LENS_BLUR = 0.25;
const MOST_TREMOR = 4;
const CORNER_TRAVEL = 120;
/** In grey levels. */
const SENSOR_NOISE = 4;

/** An upright label so far away that its bars are finer than the pixels. `tremor` is in pixels from frame to frame. */
export async function tremblingClip(
  artwork: Artwork,
  { pixelsPerModule, tremor, frames }: { pixelsPerModule: number; tremor: number; frames: number },
  seed: number,
): Promise<GreyPicture[]> {
  const random = new Random(seed);
  const [width, height] = [FINENESS * (DISTANT.width + 2 * MOST_TREMOR), FINENESS * (DISTANT.height + 2 * MOST_TREMOR)];
  const changes = {
    width,
    height,
    pixelsPerModule: FINENESS * pixelsPerModule,
    hasClutter: true,
    softness: 0,
    noise: 0,
  };
  const { pixels } = await drawPicture(artwork, plainConditions(changes), seed);
  const scene = soften(Float32Array.from(pixels), width, FINENESS * LENS_BLUR);
  const stray = (from: number): number =>
    Math.min(2 * MOST_TREMOR * FINENESS, Math.max(0, from + Math.round(FINENESS * tremor * random.bell())));
  let [left, top] = [MOST_TREMOR * FINENESS + random.whole(0, FINENESS), MOST_TREMOR * FINENESS];
  const clip: GreyPicture[] = [];
  while (clip.length < frames) {
    [left, top] = [stray(left), stray(top)];
    const values = new Float32Array(DISTANT.width * DISTANT.height);
    for (let y = 0; y < FINENESS * DISTANT.height; y++) {
      const row = ((y / FINENESS) | 0) * DISTANT.width;
      for (let x = 0; x < FINENESS * DISTANT.width; x++) {
        values[row + ((x / FINENESS) | 0)]! += scene[(top + y) * width + left + x]! / FINENESS ** 2;
      }
    }
    clip.push(await develop(values, DISTANT, random));
  }
  return clip;
}

/** A label that crosses the top left corner of a cluttered room, from the left border to the top one. */
export async function cornerClip(
  artwork: Artwork,
  changes: Partial<Conditions>,
  frames: number,
  seed: number,
): Promise<GreyPicture[]> {
  const { pixelsPerModule } = plainConditions(changes);
  const size = { width: Math.round(135 * pixelsPerModule), height: Math.round(75 * pixelsPerModule) };
  const label = await drawPicture(
    artwork,
    plainConditions({ hasClutter: true, barHeight: 35, ...changes, ...size }),
    seed,
  );
  const room = await emptyRoom(seed);
  return Array.from({ length: frames }, (_, frame) => {
    const left = Math.round((CORNER_TRAVEL * frame) / (frames - 1));
    const pixels = room.pixels.slice();
    for (let y = 0; y < label.height; y++) {
      const row = label.pixels.subarray(y * label.width, (y + 1) * label.width);
      pixels.set(row, (CORNER_TRAVEL - left + y) * room.width + left);
    }
    return { ...room, pixels };
  });
}

/** A cluttered room with no barcode and fresh sensor noise, which sways `sway` pixels each way and ends where it began. */
export async function swayingRoom(sway: number, frames: number, seed: number): Promise<GreyPicture[]> {
  const random = new Random(seed);
  const { width, height, pixels: room } = await emptyRoom(seed);
  const grain = Float32Array.from({ length: 2 * room.length }, () => SENSOR_NOISE * random.bell());
  return Array.from({ length: frames }, (_, frame) => {
    const shift = width + sway * Math.sin((2 * Math.PI * frame) / frames);
    const [whole, part] = [Math.floor(shift), shift % 1];
    const firstGrain = random.whole(0, room.length - 1);
    const pixels = new Uint8ClampedArray(room.length);
    for (let at = 0; at < room.length; at++) {
      const [left, right] = [room[(at + whole) % room.length]!, room[(at + whole + 1) % room.length]!];
      pixels[at] = left + part * (right - left) + grain[firstGrain + at]!;
    }
    return { width, height, pixels: new Uint8Array(pixels.buffer) };
  });
}
