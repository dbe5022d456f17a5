import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { findChromium, OFFLINE_FLAGS } from '../../scripts/chromium.js';
import { foundReply, inputSet, withSets } from '../../testing/samples';
import { type Scene, webcamShowing } from '../../testing/video';

export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1] ?? Number.NaN;
}

export async function secondsFor(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

/** Runs in a browser with a profile on disk, so that IndexedDB is the real thing. Any code is a product. */
export async function inBrowser<Value>(scenes: readonly Scene[], work: (page: Page) => Promise<Value>): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), 'snackscan-bench-'));
  const webcam = scenes.length > 0 ? await webcamShowing(join(folder, 'webcam.y4m'), scenes, 30) : [];
  const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
    executablePath: findChromium(),
    args: [...OFFLINE_FLAGS, ...webcam],
    serviceWorkers: 'block',
    locale: 'en-GB',
    timezoneId: 'UTC',
  });
  try {
    const product = { product_name: 'Snack', ...withSets(inputSet('100g', { 'energy-kcal': 500 })) };
    await context.route(/^https:/, (route) => route.fulfill({ json: foundReply(product) }));
    // tsx wraps named functions in this helper, and they are sent to the page as text.
    await context.addInitScript('window.__name = (value) => value');
    context.setDefaultTimeout(180_000);
    return await work(await context.newPage());
  } finally {
    await context.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
