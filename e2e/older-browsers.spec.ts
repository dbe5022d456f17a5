import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { drawSymbol } from '../testing/draw-symbol';
import { CRISPS, JUICE } from '../testing/snacks';
import { staticSite } from '../testing/static-site';
import { button, entries, goTo, product, test } from './support/app';
import { newerInScript, newerInStyle, withoutNewerApis } from './support/newer-apis';

test.use({ serviceWorkers: 'allow' });

/** Newer names that the build may hold, each for a reason. */
const HARMLESS = [
  // Used only where they exist, by the app or by a library.
  ...['requestVideoFrameCallback', 'cancelVideoFrameCallback', 'vibrate', 'connection', 'captureStackTrace'],
  ...['getSetCookie', 'startViewTransition', 'navigation', 'dispose', 'scrollbar-gutter', 'VideoFrame', 'copyTo'],
  // ONNX Runtime, for back ends and threads that the label reader does not ask for.
  ...['GPU', 'gpu', 'MLTensor', 'ml', 'waitAsync'],
  // Methods of our own or of a library, with the same names.
  ...['take', 'toArray', 'getName', 'restore', 'bytes'],
  // msw calls it only for a response that it cannot clone.
  'json',
];

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));

test('the build uses nothing that one of the oldest browsers lacks', () => {
  expect(newerInScript('AbortSignal.any(a);b.union(c);new URLPattern(d);e.keys().map(f)')).toHaveLength(4);
  expect(newerInStyle('a{field-sizing:content;color:light-dark(red,blue)}')).toHaveLength(2);
  const found = filesIn('dist', /\.(js|css)$/).flatMap((file) =>
    (file.endsWith('.js') ? newerInScript : newerInStyle)(readFileSync(file, 'utf8'))
      .filter((name) => !HARMLESS.includes(name))
      .map((name) => `${name} in ${file}`),
  );
  expect(found).toEqual([]);
});

test('the app works with every newer API removed from the page and the workers', async ({ webcam }) => {
  const folder = test.info().outputPath('dist');
  cpSync('dist', folder, { recursive: true });
  for (const file of filesIn(folder, /(\.worker-.*|service-worker)\.js$/))
    writeFileSync(file, withoutNewerApis() + readFileSync(file, 'utf8'));
  const site = await staticSite(folder);
  const { page } = await webcam([{ picture: await drawSymbol('ean13', CRISPS, 4), frames: 2 }]);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addInitScript(withoutNewerApis());
  try {
    await page.goto(site.url);
    await expect(product(page)).toContainText('150 kcal');
    expect(await page.evaluate(() => document.querySelector('video').requestVideoFrameCallback)).toBeUndefined();
    for (const scope of [page, page.workers()[0]])
      expect(await scope.evaluate('typeof AbortSignal.any')).toBe('undefined');

    await button(page, 'Pause').click();
    const buffer = await drawSymbol('ean13', JUICE);
    await page.getByLabel('Scan a photo').setInputFiles({ name: 'photo.png', mimeType: 'image/png', buffer });
    await button(page, 'Log 110 kcal').click();
    await goTo(page, 'Diary');
    await expect(entries(page)).toHaveCount(1);
    await page.evaluate(async () => void (await navigator.serviceWorker.ready));

    await page.goto(`${site.url}?demo`);
    await expect(product(page)).toContainText('kcal');
    expect(errors).toEqual([]);
  } finally {
    site.close();
  }
});

test.describe('a browser that cannot run the app gets a sentence', () => {
  test.use({ serviceWorkers: 'block' });
  const sentence = /needs Safari 16\.4, Firefox 128 or Chrome 111/;

  test('when it lacks an API', async ({ page }) => {
    await page.addInitScript('delete window.OffscreenCanvas');
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText(sentence);
    await expect(page.getByText('Starting')).toHaveCount(0);
  });

  test('when it runs none of the script', async ({ page }) => {
    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText(sentence);
  });
});
