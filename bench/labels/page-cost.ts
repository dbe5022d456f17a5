// What reading one large photo costs the page, through the app's own screen.
import { existsSync, readFileSync } from 'node:fs';
import type { Browser } from 'playwright';
import sharp from 'sharp';

export interface PageCost {
  /** The browser reports only tasks over 50 ms. */
  readonly longTasks: readonly number[];
  /** Absent where the system does not tell. */
  readonly peakMegabytes: number | undefined;
}

/** The most resident memory that the page's process, with its workers, has held. Only Linux tells. */
async function peakMegabytes(browser: Browser): Promise<number | undefined> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}/status`))
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) * 1.024e-3);
  return peaks.length > 0 ? Math.max(...peaks) : undefined;
}

/** Needs a browser of its own. */
export async function pageCost(
  browser: Browser,
  site: string,
  photo: Buffer,
  megapixels: number,
  path: string,
): Promise<PageCost> {
  const side = Math.sqrt((megapixels * 1e6) / 12);
  await sharp(photo)
    .rotate()
    .resize(Math.round(3 * side), Math.round(4 * side), { fit: 'contain' })
    .jpeg()
    .toFile(path);
  const page = await browser.newPage();
  await page.goto(`${site}#/own/4006381333931`);
  await page.getByRole('button', { name: /^Download / }).click();
  await page.getByRole('button', { name: 'Use the camera' }).waitFor();
  await page.evaluate(`window.longTasks = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' })`);
  await page.getByLabel('Scan a label').setInputFiles(path);
  await page
    .getByRole('img', { name: 'The label that was read' })
    .or(page.getByRole('alert'))
    .first()
    .waitFor({ timeout: 120_000 });
  await page.waitForTimeout(300);
  return { longTasks: await page.evaluate<number[]>('longTasks'), peakMegabytes: await peakMegabytes(browser) };
}
