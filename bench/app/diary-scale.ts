import type { Page } from 'playwright';
import { addDays, utcDayAt } from '../../src/domain/day';
import { helpingOf } from '../../src/domain/diary/diary-entry';
import { KEYS, toRecord } from '../../src/domain/records';
import { MOST_CACHED } from '../../src/services/calories/cached';
import { diaryKey, MAPPING_RULES } from '../../src/services/record-shapes';
import { nthBarcode, product } from '../../testing/samples';
import { seedDatabase } from '../../testing/seed-database';
import { type Figure, inBrowser, median, secondsFor } from './harness';

const ENTRIES_A_DAY = 10;
const ROUNDS = 21;

export function recordsWith(entries: number): Record<string, unknown> {
  const now = Date.now();
  const barcodes = Array.from({ length: MOST_CACHED }, (_, index) => nthBarcode(index));
  const helping = helpingOf(product({ per100: { energy: 500, fat: 30, carbohydrate: 50, protein: 6 } }), {
    amount: 30,
    measure: 'g',
  });
  if (!helping) throw new Error('The sample product has no calories.');
  const diary = Array.from({ length: entries }, (_, index) => {
    const day = addDays(utcDayAt(now), -Math.floor(index / ENTRIES_A_DAY));
    return { ...helping, id: `entry-${index}`, day, loggedAt: index, updatedAt: index };
  });
  return Object.fromEntries([
    ...diary.map((entry) => [diaryKey(entry), toRecord(entry)]),
    ...barcodes.map((barcode) => [
      KEYS.cachedProduct + barcode,
      toRecord({ product: product({ barcode }), language: 'en', rules: MAPPING_RULES, updatedAt: now }),
    ]),
    [KEYS.cacheOrder, toRecord(barcodes)],
  ]);
}

/** Runs in the page, as it loads. `timeUntil` gives the page's own time at which a selector first matches. */
export function installStopwatch(): void {
  const timeUntil = (selector: string): Promise<number> =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  async function timeClick(target: string, result: string): Promise<number> {
    const [start, end] = [performance.now(), timeUntil(result)];
    document.querySelector<HTMLElement>(target)?.click();
    return (await end) - start;
  }
  Object.assign(window, { startUp: timeUntil('.figure'), timeClick });
}

async function oneRound(page: Page, url: string): Promise<Record<string, number>> {
  const timeClick = (target: string, result: string): Promise<number> =>
    page.evaluate(`timeClick(${JSON.stringify(target)}, '${result}')`);
  await page.goto('about:blank');
  await page.goto(`${url}#/product/${nthBarcode(0)}`);
  const startUp = await page.evaluate<number>('startUp');
  await page.waitForTimeout(200);
  const logging = await timeClick('.portion button', '.toast');
  await page.getByRole('button', { name: 'Undo' }).click();
  // The first opening fetches the screen's code, which would hide the time that the data takes.
  await timeClick('nav a[href="#/diary"]', '.entry-actions');
  await timeClick('nav a[href="#/"]', '.invitation');
  await page.waitForTimeout(200);
  return {
    'Start-up': startUp,
    Logging: logging,
    'Opening today': await timeClick('nav a[href="#/diary"]', '.entry-actions'),
  };
}

export async function everyday(url: string): Promise<Figure[]> {
  return inBrowser([], (small) =>
    inBrowser([], async (large) => {
      await seedDatabase(small, url, recordsWith(500));
      await seedDatabase(large, url, recordsWith(50_000));
      for (const page of [small, large]) await page.addInitScript(installStopwatch);
      const rounds: Record<'few' | 'many', Record<string, number>>[] = [];
      // In turn, so that a slow spell of the machine falls on both.
      while (rounds.length < ROUNDS) rounds.push({ few: await oneRound(small, url), many: await oneRound(large, url) });
      return Object.keys(rounds[0]?.few ?? {}).flatMap((what) => {
        const typical = (size: 'few' | 'many'): number =>
          median(rounds.map((round) => round[size][what] ?? Number.NaN));
        return [
          { what: `${what}, 500 entries`, value: typical('few'), unit: 'ms' },
          { what: `${what}, 50,000 against 500`, value: typical('many') / typical('few'), unit: '×', atMost: 1.5 },
        ];
      });
    }),
  );
}

function backupTimes(url: string, entries: number): Promise<Record<'Export' | 'Import', number>> {
  return inBrowser([], async (source) => {
    await seedDatabase(source, url, recordsWith(entries));
    await source.goto(`${url}#/settings`);
    const exportButton = source.getByRole('button', { name: 'Export backup' });
    await exportButton.waitFor();
    const file = source.waitForEvent('download').then((download) => download.path());
    const Export = await secondsFor(() => Promise.all([file, exportButton.click()]));
    const Import = await inBrowser([], async (target) => {
      await target.goto(`${url}#/settings`);
      await target.getByLabel('Import a file').waitFor();
      return secondsFor(async () => {
        await target.getByLabel('Import a file').setInputFiles(await file);
        await target.getByRole('button', { name: /^Import \d/ }).click();
        await target.getByText(`Imported ${entries.toLocaleString('en-GB')} items`).waitFor();
      });
    });
    return { Export, Import };
  });
}

export async function backups(url: string): Promise<Figure[]> {
  const [quarter, whole] = [await backupTimes(url, 12_500), await backupTimes(url, 50_000)];
  return (['Export', 'Import'] as const).flatMap((what) => [
    { what: `${what}, 50,000 entries`, value: whole[what], unit: 's' },
    {
      what: `${what}, time an entry, 50,000 against 12,500`,
      value: whole[what] / quarter[what] / 4,
      unit: '×',
      atMost: 1.5,
    },
  ]);
}
