// The frame rate with no barcode in view, memory over many frames, and time against the size of a photo, in Chromium.
import sharp from 'sharp';
import { toPng } from '../../testing/draw-symbol';
import { emptyRoom } from '../../testing/pictures/arms-length';
import { DECOY_KINDS, type Kind, randomArtwork } from '../../testing/pictures/artwork';
import { plainConditions } from '../../testing/pictures/conditions';
import { drawPicture } from '../../testing/pictures/generate';
import { Random } from '../../testing/pictures/random';
import { type BenchBrowser, withBrowser } from './bench-browser';
import { percentile, printTable, type Row, runCommand } from './report';
import type { Job, Runs } from './scaling-page';

type Browser = BenchBrowser<Job, Runs>;

/** A whole number of the readers’ rounds of turns. */
const FRAMES = 56;
const MEMORY_ROUNDS = 5;
const MEMORY_FRAMES = 100;
const PHOTO_WIDTHS = [1000, 2000, 4000, 8000];
const PHOTO_READERS = ['soft-focus photo', 'auto photo', 'zxing-wasm'] as const;

/** A label in a picture that is otherwise full of print. */
async function scene(kind: Kind, width: number, height: number): Promise<Buffer> {
  const conditions = plainConditions({ width, height, pixelsPerModule: 4, hasClutter: true, softness: 0.6, noise: 3 });
  return toPng(await drawPicture(randomArtwork(kind, new Random(1)), conditions, 1));
}

function perSecond(times: readonly number[]): number {
  return (1000 * times.length) / times.reduce((sum, ms) => sum + ms);
}

async function frameRate(browser: Browser): Promise<void> {
  const rows: Row[] = [];
  for (const kind of [...DECOY_KINDS, 'room'] as const) {
    const url = browser.serve(await (kind === 'room' ? toPng(await emptyRoom(1)) : scene(kind, 1280, 720)));
    await browser.call({ url, reader: 'auto frame', runs: FRAMES / 2 });
    const { times } = await browser.call({ url, reader: 'auto frame', runs: FRAMES });
    const peer = await browser.call({ url, reader: 'zxing-wasm', runs: FRAMES / 4 });
    const ratio = perSecond(peer.times) / perSecond(times);
    rows.push([kind, perSecond(times).toFixed(0), percentile(times, 95).toFixed(1), `${ratio.toFixed(2)}×`]);
  }
  printTable('auto on 720p frames with nothing to read (the target is 30 frames/s)', [
    ['in view', 'frames/s', '95% ms', 'time to zxing-wasm'],
    ...rows,
  ]);
}

async function memory(browser: Browser): Promise<void> {
  const scenes = [await scene('ean13', 1280, 720), await scene('stripes', 1280, 720)];
  const rows: Row[] = [];
  for (let round = 1; round <= MEMORY_ROUNDS; round++) {
    for (const png of scenes)
      await browser.call({ url: browser.serve(png), reader: 'auto frame', runs: MEMORY_FRAMES });
    rows.push([scenes.length * MEMORY_FRAMES * round, (await browser.heapMegabytes()).toFixed(1)]);
  }
  printTable('Memory after a collection', [['frames', 'MB'], ...rows]);
}

async function photoSizes(browser: Browser, kind: Kind): Promise<void> {
  const original = await scene(kind, 1000, 750);
  const rows: Row[] = [];
  for (const width of PHOTO_WIDTHS) {
    const url = browser.serve(await sharp(original).resize(width).jpeg({ quality: 90 }).toBuffer());
    const cells: string[] = [];
    for (const reader of PHOTO_READERS) {
      const { code, times } = await browser.call({ url, reader, runs: 3 });
      cells.push(`${Math.min(...times).toFixed(0)}${code ? ', read' : ''}`);
    }
    rows.push([(0.75 * width ** 2) / 1e6, ...cells]);
  }
  printTable(`Milliseconds for a photo of ${kind}`, [['megapixels', ...PHOTO_READERS], ...rows]);
}

await runCommand(() =>
  withBrowser<Job, Runs>(new URL('scaling-page.ts', import.meta.url), async (browser) => {
    await frameRate(browser);
    await memory(browser);
    await photoSizes(browser, 'ean13');
    await photoSizes(browser, 'text');
  }),
);
