import sharp from 'sharp';
import type { GreyPicture } from '../../src/reader/picture';
import { randomArtwork } from './artwork';
import { soften } from './blur';
import { develop } from './camera';
import { plainConditions } from './conditions';
import { CODE_MIX, drawPicture } from './generate';
import { Random } from './random';
import { isGlyphInk } from './scene';

const WEBCAM = { width: 1280, height: 720, noise: 3, sharpening: 0.6, jpegQuality: 80 } as const;
const THINGS_IN_ROOM = 40;
/** The pack's centre lies within this share of the frame from the frame's centre, each way. */
const AIM = 0.2;

/** A close picture of a pack with one barcode. */
export interface CloseUp {
  readonly picture: GreyPicture;
  readonly pixelsPerModule: number;
  readonly code: string;
}

export interface Distance {
  readonly pixelsPerModule: number;
  /** The deviation of a Gaussian blur, in pixels. */
  readonly blur: number;
}

/** Overlapping boxes: plain ones, print of all sizes, and stripes like blinds or the spines of books. */
function clutteredRoom(random: Random): Float32Array {
  const { width, height } = WEBCAM;
  const room = new Float32Array(width * height).fill(random.between(60, 200));
  for (let thing = 0; thing < THINGS_IN_ROOM; thing++) {
    const [left, top] = [random.whole(-100, width), random.whole(-100, height)];
    const [right, bottom] = [
      Math.min(width, left + random.whole(60, 400)),
      Math.min(height, top + random.whole(60, 300)),
    ];
    const [ground, ink, size] = [random.between(20, 240), random.between(20, 240), 1.2 * 6 ** random.fraction()];
    const [kind, lean] = [random.pick(['plain', 'print', 'print', 'stripes']), random.between(-0.3, 0.3)];
    for (let y = Math.max(0, top); y < bottom; y++) {
      for (let x = Math.max(0, left); x < right; x++) {
        const across = (x + lean * y) / size;
        const isInk = kind === 'print' ? isGlyphInk(across, (y - lean * x) / size, thing) : (across & 3) === 0;
        room[y * width + x] = isInk && kind !== 'plain' ? ink : ground;
      }
    }
  }
  return room;
}

/** A 720p frame of a cluttered room with no barcode in it. */
export function emptyRoom(seed: number): Promise<GreyPicture> {
  const random = new Random(seed);
  return develop(soften(clutteredRoom(random), WEBCAM.width, 0.8), WEBCAM, random);
}

/** What a 720p webcam makes of the pack when it is held far away, in a cluttered room. */
export async function atArmsLength(closeUp: CloseUp, distance: Distance, seed: number): Promise<GreyPicture> {
  const random = new Random(seed);
  const { width, height, pixels } = closeUp.picture;
  const { data, info } = await sharp(pixels, { raw: { width, height, channels: 1 } })
    .resize(Math.round((width * distance.pixelsPerModule) / closeUp.pixelsPerModule))
    .toColourspace('b-w')
    .raw()
    .toBuffer({ resolveWithObject: true });
  const frame = clutteredRoom(random);
  const left = Math.round(WEBCAM.width * random.between(0.5 - AIM, 0.5 + AIM) - info.width / 2);
  const top = Math.round(WEBCAM.height * random.between(0.5 - AIM, 0.5 + AIM) - info.height / 2);
  for (let y = Math.max(0, top); y < Math.min(WEBCAM.height, top + info.height); y++) {
    for (let x = Math.max(0, left); x < Math.min(WEBCAM.width, left + info.width); x++) {
      frame[y * WEBCAM.width + x] = data[(y - top) * info.width + x - left]!;
    }
  }
  return develop(soften(frame, WEBCAM.width, distance.blur), WEBCAM, random);
}

/** A random code on a printed pack, held as a hand holds it. */
export async function generateCloseUp(seed: number): Promise<CloseUp> {
  const random = new Random(seed);
  const artwork = randomArtwork(random.pick(CODE_MIX), random);
  const conditions = plainConditions({
    ...{ angle: random.between(-0.4, 0.4) + random.pick([0, 0, 0.5, 1]) * Math.PI, hasClutter: true },
    ...{ yaw: random.between(-0.06, 0.06), pitch: random.between(-0.06, 0.06), wrap: random.sometimes(0.2, 0.2, 0.6) },
    ...{ barHeight: random.between(20, 65), quietZone: random.between(6, 12), inkSpread: random.between(-0.15, 0.2) },
    ...{ inkShade: random.between(0.03, 0.2), exposure: random.between(0.25, 0.9), shading: random.between(-0.3, 0.3) },
  });
  const picture = await drawPicture(artwork, conditions, seed);
  return { picture, pixelsPerModule: conditions.pixelsPerModule, code: artwork.code! };
}
