import { expect } from '@playwright/test';
import { sampleSite } from '../support/sample-site';
import type { Driver } from './driver';

const PRODUCT = 'article[aria-label=Product]';
const WAIT_MS = 60_000;
const ENTER = '\uE007';

/** The steps, by name. The photo is of the demo's crisps. */
export function journey(
  browser: Driver,
  url: string,
  photo: string,
  label: string,
): Record<string, () => Promise<void>> {
  const shows = (selector: string, text: RegExp | string) =>
    expect
      .poll(() => browser.evaluate(`document.querySelector('${selector}')?.textContent ?? ''`), { timeout: WAIT_MS })
      .toMatch(text);

  return {
    async 'the demo reads a snack'() {
      await browser.open(`${url}?demo`);
      await shows(PRODUCT, /\d kcal per/);
    },
    async 'a blurred photo gives its calories'() {
      // The network is a fake, and storage is the browser's own.
      await browser.open(`${url}?network=fake`);
      await shows('main', /Scan a photo/);
      await browser.type('//input[@type="file"]', photo);
      await shows(PRODUCT, /Sea Salt Crisps.*159 kcal per/);
    },
    async 'it is logged'() {
      await browser.click('//button[starts-with(normalize-space(), "Log 159")]');
      await shows('body', /Logged Sea Salt Crisps/);
    },
    async 'a reload finds the entry'() {
      await browser.click('//nav//a[normalize-space()="Diary"]');
      await browser.reload();
      await shows('[aria-label=Entries]', /Sea Salt Crisps.*159/);
    },
    async 'a label is read by the real models'() {
      await browser.open(`${url}?network=fake&next#/own/4006381333931`);
      await shows('main', /Download the label reader/);
      await browser.type('//input[@type="file"]', label);
      await browser.click('//button[starts-with(normalize-space(), "Download")]');
      await shows('main', /The label gives 511 kcal per 100 g/);
    },
    async 'with a country downloaded and the site gone, a typed code never seen gives its calories'() {
      const site = await sampleSite();
      try {
        await browser.open(`${site.url}#/settings`);
        await shows('main', /Download United States/);
        await browser.click('//button[starts-with(normalize-space(), "Download United States")]');
        await shows('main', /Remove United States/);
        await expect
          .poll(() => browser.evaluate('navigator.serviceWorker.controller !== null'), { timeout: WAIT_MS })
          .toBe(true);
      } finally {
        await site.close();
      }
      await browser.open(`${site.url}?again`);
      await shows('main', /Scan a photo/);
      await browser.type('//form//input[not(@type="file")]', site.snack.code + ENTER);
      for (const text of [site.snack.name, site.snack.figure, 'From the product files']) await shows(PRODUCT, text);
    },
  };
}
