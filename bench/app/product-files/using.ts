import type { Page } from 'playwright';
import { type Served, serveIn } from '../../../testing/command';
import { nthBarcode } from '../../../testing/samples';
import { seedDatabase } from '../../../testing/seed-database';
import { installStopwatch, recordsWith } from '../diary-scale';
import { type Figure, inBrowser, median } from '../harness';
import { snacksInTurn, timeShowings } from '../scanning';
import { type Built, build } from './building';
import { codeAt, scaledExport } from './scaled-export';

const SHOWINGS = 21;
/** A few more than are timed, since the first pass by while the page starts. */
const SNACKS = SHOWINGS + 4;
const START_UPS = 60;
/** Common and rare words, two words, accents, the middle of a word, and nothing. */
const QUERIES = ['chocolate', 'milk choc bar', 'crème', 'organic peanut', 'berr', 'kosher dill', 'xqzzy'];
/** A keystroke's results are taken to be whole once the page has been still for so long. */
const STILL_MS = 400;

const built = new Map<number, Built>();

/** A site whose one country has so many products. */
async function onSite<Value>(products: number, work: (site: Served) => Promise<Value>): Promise<Value> {
  const files = built.get(products) ?? (await build(await scaledExport(products), 'world', products));
  if (files.products !== products) throw new Error(`Only ${files.products} products were built.`);
  built.set(products, files);
  const site = await serveIn(files.folder);
  return work(site).finally(site.close);
}

async function download(page: Page, url: string): Promise<void> {
  await page.goto(`${url}#/settings`);
  await page.getByRole('button', { name: 'Download World' }).click();
  await page.getByText('Ready for use offline').waitFor({ timeout: 600_000 });
  await page.goto('about:blank');
}

/** Stops when the video starts again, since its snacks have then been seen. */
async function firstShowings(page: Page, codes: readonly string[]): Promise<number[]> {
  const placeShown = async (): Promise<number> => codes.indexOf(await page.evaluate('location.hash.slice(-13)'));
  const times: number[] = [];
  for (let last = await placeShown(); times.length < SHOWINGS; ) {
    const [time = Number.NaN] = await page.evaluate(timeShowings, 1);
    const place = await placeShown();
    if (place <= last) break;
    last = place;
    times.push(time);
  }
  if (times.length < SHOWINGS) console.log(`Only ${times.length} of ${SHOWINGS} showings could be timed.`);
  return times;
}

export async function neverSeen(): Promise<Figure[]> {
  // Only a product with calories shows a figure.
  const codes = await onSite(100_000, ({ url }) =>
    inBrowser([], async (page) => {
      await page.context().unrouteAll();
      const found: string[] = [];
      for (let place = 0; found.length < SNACKS; place++) {
        await page.goto(`${url}#/product/${codeAt(place)}`);
        await page
          .getByRole('article')
          .filter({ hasText: codeAt(place) })
          .getByText('product files of')
          .waitFor();
        if (await page.locator('.figure').count()) found.push(codeAt(place));
      }
      return found;
    }),
  );
  const scenes = await snacksInTurn(codes, 14);

  const cached = await onSite(100_000, ({ url }) =>
    inBrowser(scenes, async (page) => {
      await page.goto(url);
      await page
        .getByText(codes.at(-1) ?? '')
        .first()
        .waitFor();
      return median(await page.evaluate(timeShowings, SHOWINGS));
    }),
  );

  const figures: Figure[] = [{ what: 'Barcode in view to calories, cached: median', value: cached, unit: 'ms' }];
  for (const products of [100_000, 1_000_000]) {
    const time = await onSite(products, (site) =>
      inBrowser(scenes, async (page) => {
        await download(page, site.url);
        await page.context().unrouteAll();
        await page.goto(site.url);
        await page.locator('.figure').waitFor();
        await Promise.all([site.close(), page.context().setOffline(true)]);
        return median(await firstShowings(page, codes));
      }),
    );
    const what = `Never seen, offline, of ${products.toLocaleString('en-GB')}: against cached`;
    figures.push({ what, value: time / cached, unit: '×', atMost: 1.2 });
  }
  return figures;
}

/** Runs in the page. `settled` gives the time from the last key to the paint of the last change that followed. */
function watchTyping(stillMs: number): void {
  const seen = { keyAt: 0, paintedAt: 0, longTasks: 0 };
  addEventListener('keydown', ({ timeStamp }) => Object.assign(seen, { keyAt: timeStamp, paintedAt: timeStamp }));
  new MutationObserver(() =>
    requestAnimationFrame(() => setTimeout(() => (seen.paintedAt = performance.now()))),
  ).observe(document.body, { childList: true, subtree: true, characterData: true });
  new PerformanceObserver((tasks) => (seen.longTasks += tasks.getEntries().length)).observe({ type: 'longtask' });
  async function settled(): Promise<number> {
    do await new Promise((resolve) => setTimeout(resolve, stillMs));
    while (performance.now() - seen.paintedAt < stillMs / 2);
    return seen.paintedAt - seen.keyAt;
  }
  Object.assign(window, { seen, settled });
}

/** With a full cache and a diary too, which the same keystroke searches. */
export async function keystrokes(): Promise<Figure[]> {
  return onSite(100_000, ({ url }) =>
    inBrowser([], async (page) => {
      await seedDatabase(page, url, recordsWith(500));
      await download(page, url);
      await page.goto(`${url}#/search`);
      await page.getByLabel('Product name').focus();
      await page.evaluate(watchTyping, STILL_MS);
      await page.evaluate('settled()');
      const times: number[] = [];
      for (const query of QUERIES) {
        for (const letter of query) {
          // A letter that the keyboard lacks comes with no key, so another is pressed with it.
          await page.keyboard.press('Shift');
          await page.keyboard.type(letter);
          times.push(await page.evaluate<number>('settled()'));
        }
        const isFound = await page.getByText('From your downloaded countries').isVisible();
        if (isFound === (query === QUERIES.at(-1))) throw new Error(`"${query}" gave the wrong results.`);
        await page.getByLabel('Product name').clear();
        await page.evaluate('settled()');
      }
      const longTasks = await page.evaluate<number>('seen.longTasks');
      return [
        { what: `Keystroke to results, 100,000 products: median of ${times.length}`, value: median(times), unit: 'ms' },
        { what: 'The slowest of them', value: Math.max(...times), unit: 'ms', atMost: 100 },
        { what: 'Main-thread tasks over 50 ms in that time', value: longTasks, unit: '', atMost: 0 },
      ];
    }),
  );
}

export async function startUp(): Promise<Figure[]> {
  async function timeOn(page: Page, url: string): Promise<number> {
    await page.goto(`${url}#/product/${nthBarcode(0)}`);
    const time = await page.evaluate<number>('startUp');
    await page.goto('about:blank');
    return time;
  }
  return onSite(100_000, ({ url }) =>
    inBrowser([], (without) =>
      inBrowser([], async (withCountry) => {
        for (const page of [without, withCountry]) {
          await seedDatabase(page, url, recordsWith(500));
          await page.addInitScript(installStopwatch);
        }
        await download(withCountry, url);
        const rounds: [number, number][] = [];
        // In turn, so that a slow spell of the machine falls on both. Each goes first as often, since the second
        // starts while the first is still clearing up.
        while (rounds.length < START_UPS) {
          rounds.push([await timeOn(without, url), await timeOn(withCountry, url)]);
          const first = await timeOn(withCountry, url);
          rounds.push([await timeOn(without, url), first]);
        }
        const ratio = median(rounds.map(([one, other]) => other / one));
        return [
          { what: 'Start-up with no country', value: median(rounds.map(([one]) => one)), unit: 'ms' },
          // The twentieth allows for noise.
          { what: 'With 100,000 products downloaded, against none', value: ratio, unit: '×', atMost: 1.05 },
        ];
      }),
    ),
  );
}
