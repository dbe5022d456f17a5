import { expect, test } from 'vitest';
import { emptyRoom } from '../../../testing/pictures/arms-length';
import { symbolArtwork } from '../../../testing/pictures/artwork';
import { swayingRoom } from '../../../testing/pictures/clips';
import { plainConditions } from '../../../testing/pictures/conditions';
import { drawPicture } from '../../../testing/pictures/generate';
import { manualClock } from '../../fakes/manual-clock';
import { softFocusReader } from '../../reader/soft-focus-reader';
import { LiveScan } from './live-scan';

const FRAME_MS = 1000 / 30;
const [CRISPS, JUICE] = ['3017624010701', '7035620052163'];
const still = await swayingRoom(1, 10, 1);
const moving = await swayingRoom(120, 30, 1);
const reader = softFocusReader();

/** A label in the middle of the room, so small that it changes a fiftieth of the frame. */
async function showing(code, changes = {}) {
  const conditions = plainConditions({ width: 180, height: 100, pixelsPerModule: 1.5, ...changes });
  const label = await drawPicture(symbolArtwork('ean13', code), conditions);
  const room = await emptyRoom(1);
  for (let y = 0; y < 100; y++) room.pixels.set(label.pixels.subarray(180 * y, 180 * (y + 1)), (310 + y) * 1280 + 550);
  return [room];
}

function scanning({ hasGrey = true } = {}) {
  const clock = manualClock();
  const readings = new Map();
  let [shown, seen] = [];
  function readFrame(frame) {
    seen.searches++;
    if (!('pixels' in frame)) seen.inColour++;
    if (!readings.has(shown)) readings.set(shown, reader.readFrame(shown, { limit: 1 }));
    return Promise.resolve(readings.get(shown));
  }
  const scan = new LiveScan({ call: (action) => action({ readFrame }) }, clock, (event) => {
    if (event.kind === 'barcode') seen.codes.push([event.barcode, seen.frames]);
    else seen.isOutlined = Boolean(event.outline);
  });
  const frame = { take: async () => ({}), takeGrey: async () => (hasGrey ? { ...shown, range: [0, 255] } : undefined) };
  /** Loops the clip. Each code comes with the number of frames that it took. */
  return async function play(clip, seconds) {
    seen = { frames: 0, searches: 0, inColour: 0, codes: [] };
    while (seen.frames < 30 * seconds) {
      shown = clip[seen.frames++ % clip.length];
      clock.advance(FRAME_MS);
      await scan.offer(frame);
    }
    return seen;
  };
}

test('a scene that only trembles is seldom searched, and a barcode that enters it is read in two frames', async () => {
  const play = scanning();
  await play(still, 4);
  expect((await play(still, 5)).searches).toBeLessThanOrEqual(10);
  expect((await play(await showing(CRISPS), 1)).codes).toEqual([[CRISPS, 2]]);
});

test('a scene that keeps moving is searched less, mostly in grey, and a barcode in it is still read at once', async () => {
  const play = scanning();
  await play(moving, 6);
  const { searches, inColour } = await play(moving, 4);
  expect(searches).toBeLessThanOrEqual(60);
  expect(inColour).toBeGreaterThan(0);
  expect(inColour).toBeLessThan(searches / 4);
  const [[code, frames]] = (await play(await showing(CRISPS), 1)).codes;
  expect([code, frames <= 4]).toEqual([CRISPS, true]);
});

test('a code that stays in view is announced once and stays outlined, and one that replaces it is noticed', async () => {
  const play = scanning();
  const crisps = await showing(CRISPS);
  await play(crisps, 1);
  const held = await play(crisps, 10);
  expect(held).toMatchObject({ codes: [], isOutlined: true });
  expect(held.searches).toBeLessThanOrEqual(20);
  expect((await play(await showing(JUICE), 1)).codes).toMatchObject([{ 0: JUICE }]);
  expect((await play(still, 4)).isOutlined).toBe(false);
  expect((await play(await showing(JUICE), 1)).codes).toEqual([[JUICE, 2]]);
});

test('a barcode that only comes into focus is read', async () => {
  const play = scanning();
  expect((await play(await showing(CRISPS, { softness: 2.5 }), 5)).codes).toEqual([]);
  expect((await play(await showing(CRISPS), 1)).codes).toMatchObject([{ 0: CRISPS }]);
});

test('a camera with no grey plane has every frame searched', async () => {
  const play = scanning({ hasGrey: false });
  await play(still, 5);
  expect(await play(still, 1)).toMatchObject({ searches: 30, inColour: 30 });
});
