import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { type Site, staticSite } from '../../testing/static-site';
import { type Scene, webcamShowing } from '../../testing/video';
import { mockServices, type Services } from './services';

interface Fixtures {
  services: Services;
  /** A page in a browser of its own, whose webcam loops these scenes. */
  webcam: (scenes: Scene[]) => Promise<{ page: Page; services: Services }>;
}

export const test = base.extend<Fixtures, { site: Site }>({
  site: [
    async ({ browserName: _ }, use) => {
      const site = await staticSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),

  services: [
    async ({ context }, use) => {
      const faults: string[] = [];
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on(
        'console',
        (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
      );
      await use(await mockServices(context));
      expect(faults, 'uncaught errors and policy violations').toEqual([]);
    },
    { auto: true },
  ],

  webcam: async ({ playwright, launchOptions, baseURL }, use, testInfo) => {
    const closers: (() => Promise<void>)[] = [];
    await use(async (scenes) => {
      const flags = await webcamShowing(testInfo.outputPath('webcam.y4m'), scenes);
      const browser = await playwright.chromium.launch({
        ...launchOptions,
        args: [...(launchOptions.args ?? []), ...flags],
      });
      closers.push(() => browser.close());
      const context = await browser.newContext({ baseURL });
      return { services: await mockServices(context), page: await context.newPage() };
    });
    for (const close of closers) await close();
  },
});

export const product = (page: Page): Locator => page.getByRole('article', { name: 'Product' });
export const button = (page: Page, name: string | RegExp): Locator => page.getByRole('button', { name, exact: true });
export const entries = (page: Page): Locator => page.getByRole('list', { name: 'Entries' }).getByRole('listitem');

export const whenInstalled = (page: Page): Promise<unknown> =>
  page.waitForFunction(() => navigator.serviceWorker.controller !== null);

export async function enterCode(page: Page, code: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Barcode' }).fill(code);
  await page.keyboard.press('Enter');
}

export async function scan(page: Page, ...codes: string[]): Promise<void> {
  await page.goto('./');
  for (const code of codes) {
    await enterCode(page, code);
    await expect(product(page)).toContainText(`Code${code}`);
  }
}

export async function goTo(page: Page, screen: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: screen }).click();
}

export async function logProduct(page: Page, code: string): Promise<void> {
  await page.goto(`./#/product/${code}`);
  await expect(product(page)).toContainText(code);
  await button(page, /^Log \d/).click();
  await expect(page.getByRole('status').filter({ hasText: 'Logged' })).toBeVisible();
}

export async function downloaded(page: Page, buttonName: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, buttonName).click()]);
  return readFileSync(await download.path(), 'utf8');
}

/** Counts the camera tracks and workers that the page has not released. */
export async function watchResources(page: Page): Promise<() => Promise<{ tracks: number; workers: number }>> {
  await page.addInitScript(() => {
    const tracks: MediaStreamTrack[] = [];
    const { getUserMedia } = MediaDevices.prototype;
    MediaDevices.prototype.getUserMedia = async function (constraints) {
      const stream = await getUserMedia.call(this, constraints);
      tracks.push(...stream.getTracks());
      return stream;
    };
    Object.assign(window, { liveTracks: () => tracks.filter(({ readyState }) => readyState === 'live').length });
  });
  return async () => ({ tracks: await page.evaluate('liveTracks()'), workers: page.workers().length });
}

export const cachedCatalogues = (page: Page): Promise<string[]> =>
  page.evaluate(async () => {
    const kept = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return kept.flat().flatMap(({ url }) => /catalogue-(\w+)-/.exec(url)?.[1] ?? []);
  });
