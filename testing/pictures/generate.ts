import sharp from 'sharp';
import type { GreyPicture } from '../../src/reader/picture';
import { type Artwork, DECOY_KINDS, type Kind, randomArtwork } from './artwork';
import { photograph } from './camera';
import { type Conditions, hardConditions } from './conditions';
import { Random } from './random';
import { renderScene } from './scene';

export interface GeneratedPicture {
  readonly kind: Kind;
  readonly isDecoy: boolean;
  /** The only code that a reader may report. */
  readonly code: string | undefined;
  readonly conditions: Conditions;
  readonly picture: GreyPicture;
}

const DECOY_SHARE = 0.3;
export const CODE_MIX = ['ean13', 'ean13', 'ean13', 'upca', 'ean8', 'upce'] as const;

/** `seed` settles the clutter, the folds and the noise. */
export function drawPicture(artwork: Artwork, conditions: Conditions, seed: number = 0): Promise<GreyPicture> {
  const random = new Random(seed);
  return photograph(renderScene(artwork, conditions, random), conditions, random);
}

/** A hard picture of a random code, or of a decoy. */
export async function generatePicture(seed: number, changes: Partial<Conditions> = {}): Promise<GeneratedPicture> {
  const random = new Random(seed);
  const isDecoy = random.chance(DECOY_SHARE);
  const kind = random.pick<Kind>(isDecoy ? DECOY_KINDS : CODE_MIX);
  const artwork = randomArtwork(kind, random);
  const conditions = { ...hardConditions(random), ...changes };
  const picture = await drawPicture(artwork, conditions, random.whole(0, 1e9));
  return { kind, isDecoy, code: artwork.code, conditions, picture };
}

/** As in a photo of a whole pack: a tight label in focus. Half are shrunk, well or badly, until bars are finer than pixels. */
export async function generateSmallPicture(seed: number): Promise<GeneratedPicture> {
  const random = new Random(-seed);
  const made = await generatePicture(seed, { quietZone: random.between(1, 5), defocus: 0, motion: 0 });
  if (random.chance(0.5)) return made;
  const { width, height, pixels } = made.picture;
  const scale = random.between(0.5, 1) / made.conditions.pixelsPerModule;
  const { data, info } = await sharp(pixels, { raw: { width, height, channels: 1 } })
    .resize({ width: Math.round(scale * width), kernel: random.pick(['nearest', 'linear', 'lanczos3'] as const) })
    .toColourspace('b-w')
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { ...made, picture: { width: info.width, height: info.height, pixels: new Uint8Array(data) } };
}
