import { cpSync, readdirSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { staticSite } from '../testing/static-site';
import { button, goTo, test, whenInstalled } from './support/app';

test.use({ serviceWorkers: 'allow' });

/** Turns a build into a later one, in which every hashed file has another name. */
function release(folder) {
  const later = (name) => name.replace(/\.\w+$/, '-next$&');
  const assets = readdirSync(join(folder, 'assets'));
  for (const file of ['index.html', 'service-worker.js', ...assets.map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, file), 'utf8');
    const renamed = assets.reduce((all, name) => all.replaceAll(name, later(name)), text);
    writeFileSync(join(folder, file), renamed.replaceAll('"revision":"', '"revision":"next'));
  }
  for (const name of assets) renameSync(join(folder, 'assets', name), join(folder, 'assets', later(name)));
}

const isNext = (tab) => tab.locator('script[src*="-next"]');
const hasStarted = (page) => expect(page.getByRole('textbox', { name: 'Barcode' })).toBeVisible();
const mainScript = (folder) => /assets\/index-[^"]+\.js/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))[0];

/** From a host of its own, which answers for a missing file with its front page. */
async function installed(page, testInfo) {
  const folder = testInfo.outputPath('site');
  cpSync('dist', folder, { recursive: true });
  const site = await staticSite(folder, 'index.html');
  await page.goto(site.url);
  await whenInstalled(page);
  return { folder, site };
}

/** Gives the state in which the attempt ends. */
const tryToUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === 'installing')
      await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    return worker?.state ?? 'redundant';
  });

/** As a release that did not check what it kept would have left it. */
const keepPageAsScript = (page, script) =>
  page.evaluate(async (url) => {
    const [name] = await caches.keys();
    await (await caches.open(name)).put(url, await caches.match('index.html'));
  }, script);

test('an update waits for consent, and a tab left open keeps working', async ({ page, context }, testInfo) => {
  const { folder, site } = await installed(page, testInfo);
  await expect(button(page, 'Update now')).toHaveCount(0);
  await goTo(page, 'Settings');
  await page.getByLabel('Language').selectOption('Deutsch');
  await page.getByLabel('Sprache').selectOption('English');

  release(folder);
  const other = await context.newPage();
  await other.goto(site.url);
  await expect(button(other, 'Update now')).toBeVisible();
  await expect(isNext(other)).toHaveCount(0);
  await button(other, 'Update now').click();
  await expect(isNext(other)).toHaveCount(1);
  await other.close();

  await goTo(page, 'Diary');
  await expect(page.getByRole('heading', { name: 'Diary' })).toBeVisible();
  await expect(isNext(page)).toHaveCount(0);
  await button(page, 'Update now').click();
  await expect(isNext(page)).toHaveCount(1);
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);

  // A language that was in use came with the update.
  site.close();
  await goTo(page, 'Settings');
  await page.getByLabel('Language').selectOption('Deutsch');
  await expect(page.getByLabel('Sprache')).toBeVisible();
});

test('an upload that is not whole is not taken until it is', async ({ page }, testInfo) => {
  const { folder, site } = await installed(page, testInfo);
  release(folder);
  const [script, front] = [join(folder, mainScript(folder)), join(folder, 'index.html')];
  for (const [file, spoil] of [
    [script, () => rmSync(script)],
    [script, () => truncateSync(script, 50_000)],
    [front, () => cpSync('dist/index.html', front)],
  ]) {
    const whole = readFileSync(file);
    spoil();
    expect(await tryToUpdate(page)).toBe('redundant');
    writeFileSync(file, whole);
  }
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);

  await page.reload();
  await button(page, 'Update now').click();
  await expect(isNext(page)).toHaveCount(1);
  site.close();
  await page.reload();
  await hasStarted(page);
});

test('a broken copy mends itself, also when the host has moved on', async ({ page }, testInfo) => {
  const { folder, site } = await installed(page, testInfo);
  const script = mainScript(folder);
  await keepPageAsScript(page, script);
  await page.reload();
  await hasStarted(page);
  await expect(isNext(page)).toHaveCount(0);

  await keepPageAsScript(page, script);
  release(folder);
  await page.reload();
  await hasStarted(page);
  await expect(isNext(page)).toHaveCount(1);
  await expect.poll(() => tryToUpdate(page)).toBe('redundant');
  site.close();
  await page.reload();
  await hasStarted(page);
});

test('a language that is first chosen after a deploy says to update, and then comes', async ({ page }, testInfo) => {
  const { folder, site } = await installed(page, testInfo);
  release(folder);
  await goTo(page, 'Settings');
  await page.getByLabel('Language').selectOption('Deutsch');
  await expect(page.getByText('Update Snackscan')).toBeVisible();
  await button(page, 'Update now').click();
  await expect(page.getByLabel('Sprache')).toBeVisible();
  site.close();
});
