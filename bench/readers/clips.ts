// Counts the generated clips that video reads: bars finer than the pixels, and a blurred label in a corner.

import type { GreyPicture } from '../../src/reader/picture';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { type Artwork, randomArtwork } from '../../testing/pictures/artwork';
import { cornerClip, tremblingClip } from '../../testing/pictures/clips';
import { firstCode } from '../../testing/pictures/first-code';
import { Random } from '../../testing/pictures/random';
import { printTable, type Row, runCommand } from './report';

const CLIPS = 20;
const FIRST_SEED = 1_000_000;
const NEAREST = { limit: 1 };
/** The app announces a long code on its second read. */
const READS_NEEDED = 2;
/** Reading every frame as a photo would take too long, and neighbouring frames are alike. */
const PHOTO_EVERY = 5;

type Scene = (artwork: Artwork, seed: number) => Promise<GreyPicture[]>;

function trembling(pixelsPerModule: number): Scene {
  return (artwork, seed) => tremblingClip(artwork, { pixelsPerModule, tremor: 0.6, frames: 30 }, seed);
}

const SCENES: Record<string, Scene> = {
  'A second of tremor, 0.5 px a module': trembling(0.5),
  'A second of tremor, 0.65 px a module': trembling(0.65),
  'A second of tremor, 0.75 px a module': trembling(0.75),
  'Half a second in a corner, blurred': (artwork, seed) =>
    cornerClip(artwork, { pixelsPerModule: 2, defocus: 2, noise: 3 }, 15, seed),
};

async function count(scene: Scene): Promise<Row> {
  const photos = softFocusReader();
  let [onVideo, asPhoto, wrong] = [0, 0, 0];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + CLIPS; seed++) {
    const artwork = randomArtwork('ean13', new Random(seed));
    const clip = await scene(artwork, seed);
    const video = softFocusReader();
    const frames = clip.map((frame) => firstCode(video.readFrame(frame, NEAREST)));
    const stills = clip
      .filter((_, index) => index % PHOTO_EVERY === 0)
      .map((frame) => firstCode(photos.readPhoto(frame, NEAREST)));
    if (frames.filter((code) => code === artwork.code).length >= READS_NEEDED) onVideo++;
    if (stills.includes(artwork.code)) asPhoto++;
    wrong += [...frames, ...stills].filter((code) => code && code !== artwork.code).length;
  }
  return [onVideo, asPhoto, wrong];
}

await runCommand(async () => {
  const rows: Row[] = [];
  for (const [name, scene] of Object.entries(SCENES)) rows.push([name, ...(await count(scene))]);
  printTable(`Of ${CLIPS} clips`, [['scene', 'read on video', 'read as a photo', 'wrong reads'], ...rows]);
});
