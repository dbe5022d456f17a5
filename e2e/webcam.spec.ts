// No fakes: the real camera adapter, reader, providers and IndexedDB, with a video for a webcam.
import { expect } from '@playwright/test';
import sharp from 'sharp';
import { drawSymbol } from '../testing/draw-symbol';
import { hasShared, readShared, sharedPath } from '../testing/shared-data';
import { CRISPS, JUICE, snack } from '../testing/snacks';
import { button, goTo, product, test, watchResources } from './support/app';

test('each snack replaces the last with no tap, and once shown is not looked up again', async ({ webcam }) => {
  const scenes = [CRISPS, JUICE].map(async (code) => ({ picture: await drawSymbol('ean13', code, 4), frames: 20 }));
  const { page, services } = await webcam(await Promise.all(scenes));
  await page.goto('./');
  for (const figure of ['150 kcal per 30 g serving', '110 kcal per 250 ml serving']) {
    await expect(product(page)).toContainText(figure);
  }
  // On a slow machine the next snack can overtake a first lookup, which is then made again.
  const untilBothShown = services.lookups();
  await expect(product(page)).toContainText('150 kcal per 30 g serving');
  await expect(page.locator('.mirrored polygon')).toBeVisible();
  await page.reload();
  await expect(product(page)).toContainText('kcal');
  expect(new Set(untilBothShown)).toEqual(new Set([CRISPS, JUICE]));
  expect(services.lookups()).toEqual(untilBothShown);
});

test('a real photo gives the right calories', async ({ webcam }) => {
  test.skip(!hasShared('photos/artelab-autofocus'), 'The shared photos are absent.');
  const [file, code] = (/^(\S+\.jpg)\t(\d+)/m.exec(readShared('photos/artelab-autofocus/truth.tsv')) ?? []).slice(1);
  const { page, services } = await webcam([{ picture: sharedPath(`photos/artelab-autofocus/${file}`), frames: 2 }]);
  services.products.set(code, snack('From a photo', 321));
  await page.goto('./');
  await expect(product(page)).toContainText('321 kcal per 100 g');
  await expect(page).toHaveURL(new RegExp(`#/product/${code}$`));
});

test('a blurred video gives calories, where zxing alone reads nothing', async ({ webcam }) => {
  const picture = await sharp(await drawSymbol('ean13', CRISPS, 5))
    .blur(4.5)
    .toBuffer();
  const { page } = await webcam([{ picture, frames: 2 }]);
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.framesSent = 0;
    Worker.prototype.postMessage = function (...args) {
      window.framesSent++;
      postMessage.apply(this, args);
    };
  });
  await page.goto('./?scanner=zxing');
  await page.waitForFunction(() => window.framesSent > 40);
  await expect(product(page)).toHaveCount(0);
  await page.goto('./');
  await expect(product(page)).toContainText('150 kcal per 30 g serving');
});

test('the camera is released when paused, on other screens and on rewiring', async ({ webcam }) => {
  const { page } = await webcam([{ picture: await drawSymbol('ean13', CRISPS), frames: 2 }]);
  const resources = await watchResources(page);
  const expectTracks = (tracks) => expect.poll(resources).toMatchObject({ tracks });
  await page.goto('./');
  await expect(product(page)).toContainText('Crisps');
  await expectTracks(1);
  await button(page, 'Pause').click();
  await expectTracks(0);
  await button(page, 'Resume').click();
  await expectTracks(1);
  await goTo(page, 'Diary');
  await expect.poll(resources).toEqual({ tracks: 0, workers: 0 });
  await goTo(page, 'Wiring');
  await expect.poll(resources).toEqual({ tracks: 1, workers: 1 });
  await page.getByRole('combobox', { name: 'BarcodeScanner' }).selectOption('fake');
  await expect.poll(resources).toEqual({ tracks: 1, workers: 0 });
  await page.getByRole('combobox', { name: 'Camera', exact: true }).last().selectOption('fake');
  await expectTracks(0);
});

test('a read vibrates, and the native BarcodeDetector is not relied on', async ({ webcam }) => {
  const { page } = await webcam([{ picture: await drawSymbol('ean13', CRISPS), frames: 2 }]);
  await page.addInitScript(() => {
    window.BarcodeDetector = class {
      detect = async () => [];
    };
    window.vibrations = 0;
    navigator.vibrate = () => ++window.vibrations;
  });
  await page.goto('./#/diary');
  await goTo(page, 'Scan');
  await expect(product(page)).toContainText('Crisps');
  expect(await page.evaluate('vibrations')).toBe(1);
});

test('a QR code that holds no product says so', async ({ webcam }) => {
  const { page, services } = await webcam([
    { picture: await drawSymbol('qrcode', 'https://example.org/prize', 6), frames: 2 },
  ]);
  await page.goto('./');
  await expect(page.getByText('holds no product number')).toBeVisible();
  expect(services.requests).toEqual([]);
});
