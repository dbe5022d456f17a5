// Writes a worse copy of each photo of a folder, to show whether the figures hold for photos that were not at hand.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { readTruth } from './truth';

const background = '#787878';

/** `sign` is 1 and -1 in turn. */
const SPOILERS: readonly ((photo: Sharp, sign: number) => Sharp)[] = [
  (photo, sign) => photo.rotate(sign * 97, { background }).jpeg(),
  (photo) => photo.resize(640, 640, { fit: 'inside' }).jpeg(),
  (photo, sign) => photo.affine([0.85, sign * 0.1, sign * 0.12, 1], { background }).jpeg(),
  (photo) => photo.blur(1).jpeg({ quality: 25 }),
  (photo, sign) =>
    photo
      .negate()
      .rotate(180 + sign * 20, { background })
      .jpeg(),
];

/** The photos take the ways of spoiling in turn. */
export async function writeSpoiltCopies(from: string, to: string): Promise<void> {
  mkdirSync(to, { recursive: true });
  copyFileSync(join(from, 'truth.tsv'), join(to, 'truth.tsv'));
  for (const [index, { file }] of readTruth(from).entries()) {
    const spoil = SPOILERS[index % SPOILERS.length]!;
    writeFileSync(join(to, file), await spoil(sharp(join(from, file)).autoOrient(), index % 2 ? 1 : -1).toBuffer());
  }
}
