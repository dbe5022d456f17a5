import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { seedDatabase } from '../../testing/seed-database';
import { CHOCOLATE, CRISPS, snack, UNKNOWN } from '../../testing/snacks';
import type { Services } from './services';

interface Screen {
  readonly address: string;
  /** What the user does there. It goes by no words, so it works in any language. */
  readonly steps?: (page: Page) => Promise<unknown>;
  /** Shows once the screen is ready. */
  readonly ready: string;
}

const DIARY = './#/diary/2026-01-15';
const TABLE =
  'Date,Food,Calories,Deleted\n03/04/2026,Pear,100,0\n03/14/2026,Fudge,400,1\n03/14/2026,Wholemeal biscuits,lots,0';

async function chooseTable(page: Page): Promise<void> {
  const file = { name: 'food.csv', mimeType: 'text/csv', buffer: Buffer.from(TABLE) };
  await page.locator('input[accept*=csv]').setInputFiles(file);
}

async function addCalories(page: Page): Promise<void> {
  for (const [name, value] of Object.entries({ name: 'Grandmother’s almond cake', energy: '1250', fat: '70' }))
    await page.locator(`.diary [name=${name}]`).fill(value);
  await page.keyboard.press('Enter');
}

async function scanLabel(page: Page): Promise<void> {
  const photo = { name: 'label.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('pixels') };
  await page.locator('.label-scan [type=file]').setInputFiles(photo);
  await page.locator('.download-reader').click();
}

const SCREENS: readonly Screen[] = [
  { address: './', ready: '.viewfinder.failed' },
  { address: `./#/product/${CRISPS}`, ready: '.product .warning' },
  { address: `./#/product/${CHOCOLATE}`, ready: '.figure:has-text("560")' },
  { address: `./#/product/${UNKNOWN}`, ready: '.product .primary[href*=own]' },
  { address: `./#/own/${UNKNOWN}`, ready: '.download-reader' },
  { address: './#/food/milk-chocolate', ready: '.figure:has-text("134")' },
  { address: './#/search', ready: 'text=Market almonds' },
  { address: DIARY, steps: addCalories, ready: '.toast' },
  { address: './#/search', steps: (page) => page.getByRole('searchbox').fill('a'), ready: '.logged-before' },
  { address: DIARY, steps: (page) => page.locator('.entry-actions button').first().click(), ready: '.entry-editor' },
  { address: DIARY, steps: (page) => page.locator('.entry-actions button').last().click(), ready: '.toast' },
  { address: './#/compare', ready: 'table' },
  { address: './#/settings', steps: chooseTable, ready: '.first-entries' },
  { address: './?demo#/', ready: '.product .figure' },
  { address: `./?demo#/own/${UNKNOWN}`, steps: scanLabel, ready: '.label-picture' },
  { address: './?demo#/settings', ready: 'li.stack button' },
  { address: './?demo#/wiring', ready: 'text=answer: found' },
  { address: './?camera=pinhole', ready: 'text=pinhole' },
];

/** Brings up each screen in turn, with things in it, and calls `check` with its name. */
export async function onEachScreen(
  page: Page,
  siteUrl: string,
  services: Services,
  check: (name: string) => Promise<void>,
): Promise<void> {
  const name = 'Donaudampfschifffahrtsgesellschaftskartoffelchips';
  services.products.set(CRISPS, snack(name, 4590, { nutriscore_grade: 'e', serving_size: '300 g' }));
  await seedDatabase(page, siteUrl, JSON.parse(readFileSync('testing/fixtures/stored-data-v1.json', 'utf8')));
  for (const { address, steps, ready } of SCREENS) {
    await page.goto(address);
    await steps?.(page);
    await expect(page.locator(ready).first()).toBeVisible();
    await check(`${address} with ${ready}`);
  }
}
