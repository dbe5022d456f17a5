import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildFiles, EXPORTED_ON, exportRow } from '../../../testing/made-up-export';
import { noConnection, productSite } from '../../../testing/product-site';
import { live, nthBarcode, unwrap } from '../../../testing/samples';
import { memoryStorage } from '../../fakes/memory-storage';
import { put } from '../../ports/storage';
import { INDEX_FRESH_MS, TIME_LIMIT_MS } from './site';

/** Enough for six blocks. */
const COUNT = 1500;
const LAST = nthBarcode(COUNT - 1);
const snacks = (kcal) => Array.from({ length: COUNT }, (_, n) => exportRow(nthBarcode(n), `Snack ${n}`, kcal));
const kcalOf = async (files, barcode) => (await files.find(barcode))?.product.per100.energy;
const stateOf = async (files) => (await files.countries())[0]?.state;
const namesFor = async (files, words) => (await files.search(words, live().signal)).map(({ name }) => name);
const keysIn = async (storage) => [...unwrap(await storage.read('')).keys()];

async function siteWith(rows = snacks(100), order = {}) {
  const site = await productSite();
  return Object.assign(site, { index: await buildFiles(site.folder, rows, order) });
}

async function downloaded(site, storage = memoryStorage()) {
  const files = site.open(storage);
  unwrap(await files.download('france'));
  return { files, storage };
}

describe('with no download', () => {
  test('a lookup fetches one block, however many countries there are', async () => {
    const rows = snacks(100).map((row, n) => ({ ...row, countries_tags: [n % 2 ? 'en:france' : 'en:spain'] }));
    const site = await siteWith(rows, { countries: ['france', 'spain'] });
    const files = site.open();
    expect(await files.find(nthBarcode(0))).toMatchObject({ exportedOn: EXPORTED_ON, product: { name: 'Snack 0' } });
    expect(site.requests.splice(0)).toEqual(['index.json', site.index.list, expect.any(String)]);
    expect(await kcalOf(files, LAST)).toBe(100);
    expect(site.requests).toHaveLength(1);
  });

  test('a site without the files is asked for them only now and then', async () => {
    const site = await productSite();
    const files = site.open();
    expect([await files.find(LAST), await files.find(LAST), await files.countries()]).toEqual([
      undefined,
      undefined,
      [],
    ]);
    expect(site.requests).toEqual(['index.json']);
    await buildFiles(site.folder, snacks(100));
    site.clock.advance(INDEX_FRESH_MS);
    expect(await kcalOf(files, LAST)).toBe(100);
  });

  test('a deploy between two lookups, or inside one, gives the new figures under the new date', async () => {
    const site = await siteWith();
    const files = site.open();
    await files.find(nthBarcode(0));
    const later = snacks(200).map((row) => ({ ...row, last_modified_t: BigInt(Date.parse('2026-03-01') / 1000) }));
    site.instead = async () => {
      site.instead = undefined;
      await buildFiles(site.folder, later);
    };
    expect(await files.find(LAST)).toMatchObject({ exportedOn: '2026-03-01', product: { per100: { energy: 200 } } });
    expect(await kcalOf(files, nthBarcode(0))).toBe(200);
  });

  test.each([
    ['a page', () => '<!doctype html><title>Sign in</title>'],
    ['cut short', (bytes) => bytes.subarray(0, -9)],
    ['empty', () => ''],
    ['well packed, with another figure', (bytes) => gzipSync(String(gunzipSync(bytes)).replaceAll('\t100', '\t900'))],
  ])('a file that is %s is not believed', async (_, spoil) => {
    const site = await siteWith();
    for (const name of readdirSync(site.folder).filter((one) => one.endsWith('.bin') && one !== site.index.list))
      writeFileSync(join(site.folder, name), spoil(readFileSync(join(site.folder, name))));
    const files = site.open();
    expect(await files.find(LAST)).toBeUndefined();
    expect(await files.download('france')).toEqual({ ok: false, problem: 'damaged' });
    expect(await namesFor(files, 'snack')).toEqual([]);
  });

  test.each([
    ['a page', () => '<!doctype html>'],
    ['of a later format', (index) => JSON.stringify({ ...index, format: 2 })],
    ['pointing outside the folder', (index) => JSON.stringify({ ...index, list: '../index.html' })],
  ])('an index that is %s counts as none', async (_, spoil) => {
    const site = await siteWith();
    writeFileSync(join(site.folder, 'index.json'), spoil(site.index));
    const files = site.open();
    expect([await files.find(LAST), await files.countries(), site.requests]).toEqual([undefined, [], ['index.json']]);
  });

  test('a site that stays silent is given up, and asked again next time', async () => {
    const site = await siteWith();
    const files = site.open();
    site.instead = () => {
      site.instead = undefined;
      site.clock.advance(TIME_LIMIT_MS);
      return true;
    };
    expect([await kcalOf(files, LAST), await kcalOf(files, LAST)]).toEqual([undefined, 100]);
  });

  test('a page that is not secure, and so has no digests, still reads the files', async () => {
    const site = await siteWith();
    vi.stubGlobal('crypto', {});
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(await kcalOf(site.open(), LAST)).toBe(100);
  });
});

describe('a download', () => {
  test('is as large as it says, and then answers after a restart with no request', async () => {
    const site = await siteWith();
    const { storage } = await downloaded(site);
    const sizes = site.requests
      .splice(0)
      .slice(1)
      .map((name) => statSync(join(site.folder, name)).size);
    const files = site.open(storage);
    expect(await files.countries()).toMatchObject([{ region: 'FR', bytes: sizes.reduce((sum, one) => sum + one) }]);
    expect([await kcalOf(files, LAST), await namesFor(files, 'snack 1499')]).toEqual([100, ['Snack 1499']]);
    expect(site.requests).toEqual([]);
  });

  test('resumes after a restart with only what is missing', async () => {
    const site = await siteWith();
    const storage = memoryStorage();
    site.instead = (name, response) => site.requests.indexOf(name) >= 5 && response.destroy();
    expect(await site.open(storage).download('france')).toEqual({ ok: false, problem: 'broke-off' });
    const arrived = site.requests.splice(0).slice(1, 5);

    site.instead = undefined;
    const files = site.open(storage);
    expect([await stateOf(files), await namesFor(files, 'snack')]).toEqual(['partial', []]);
    unwrap(await files.download('france'));
    expect(site.requests.filter((name) => arrived.includes(name))).toEqual([]);
    expect([await namesFor(files, '1000'), await namesFor(files, '1499')]).toEqual([['Snack 1000'], ['Snack 1499']]);
  });

  test('of an update swaps in only when whole, and leaves nothing of the old', async () => {
    const site = await siteWith();
    const { files, storage } = await downloaded(site);
    await buildFiles(site.folder, snacks(200));
    await files.refresh();
    site.requests.length = 0;
    site.instead = (name, response) => site.requests.indexOf(name) >= 6 && response.destroy();
    expect((await files.download('france')).ok).toBe(false);
    expect([await stateOf(files), await kcalOf(files, nthBarcode(0))]).toEqual(['outdated', 100]);

    site.instead = undefined;
    unwrap(await files.download('france'));
    expect([await stateOf(files), await kcalOf(files, nthBarcode(0))]).toEqual(['ready', 200]);
    expect((await keysIn(storage)).filter((key) => key.includes(site.index.list))).toEqual([]);
  });

  test('follows a deploy that happens in the middle of it', async () => {
    const site = await siteWith();
    let deploy: Promise<unknown> | undefined;
    site.instead = async () => {
      if (site.requests.length >= 5) deploy ??= buildFiles(site.folder, snacks(200));
      await deploy;
    };
    const { files } = await downloaded(site);
    site.instead = noConnection;
    expect([await kcalOf(files, nthBarcode(0)), await kcalOf(files, LAST)]).toEqual([200, 200]);
  });

  test('that fills the disk gives the room back, and keeps the older copy', async () => {
    const site = await siteWith();
    const disk = memoryStorage();
    let room = 100;
    async function update(ranges, decide) {
      const adds = decide(unwrap(await disk.read(...ranges))).some(([, value]) => value instanceof Uint8Array);
      return adds && --room < 0 ? { ok: false, problem: 'full' } : disk.update(ranges, decide);
    }
    const { files } = await downloaded(site, { ...disk, update });
    const before = await keysIn(disk);
    await buildFiles(site.folder, snacks(200));
    room = 3;
    expect(await files.download('france')).toEqual({ ok: false, problem: 'disk-full' });
    expect([await keysIn(disk), await kcalOf(files, LAST)]).toEqual([before, 100]);
  });

  test('that another tab removes leaves nothing behind', async () => {
    const site = await siteWith();
    const storage = memoryStorage();
    site.instead = async () => void (site.requests.length === 5 && (await site.open(storage).remove('france')));
    expect(await site.open(storage).download('france')).toEqual({ ok: false, problem: 'cancelled' });
    expect(await keysIn(storage)).toEqual([]);
  });

  test.each([
    ['block', (key) => key.endsWith('.bin')],
    ['search index', (key) => key.endsWith('names-0')],
  ])('whose %s is damaged on the device says so, and is mended', async (_, isSpoilt) => {
    const site = await siteWith();
    const { storage } = await downloaded(site);
    for (const key of (await keysIn(storage)).filter(isSpoilt)) await put(storage, key, new Uint8Array(9));
    const files = site.open(storage);
    expect([await namesFor(files, '1499'), await stateOf(files)]).toEqual([[], 'damaged']);
    expect(await kcalOf(files, LAST)).toBe(100);
    unwrap(await files.download('france'));
    expect([await namesFor(files, '1499'), await stateOf(files)]).toEqual([['Snack 1499'], 'ready']);
  });
});

describe('search', () => {
  const named = (...names) => names.map((name, n) => exportRow(nthBarcode(n), name, 100, { unique_scans_n: n }));

  test('puts the commonest first, and whole words before parts of words', async () => {
    const { files } = await downloaded(await siteWith(named('Green tea', 'Teacake', 'Steak pie', 'Fudge')));
    expect(await namesFor(files, 'tea')).toEqual(['Teacake', 'Green tea', 'Steak pie']);
  });

  test.each([
    ['Kit Kat', 'kitkat'],
    ['KitKat', 'kit-kat'],
    ['M&M’s', "m&m's"],
    ['Bœuf séché', 'BOEUF SECHE'],
    ['Vollmilchschokolade', 'schoko'],
    ['Ряженка', 'ряж'],
    ['抹茶クッキー', 'クッキー'],
    ['Cola (zero)', '(zero cola*'],
  ])('finds %s by "%s"', async (name, words) => {
    const { files } = await downloaded(await siteWith(named(name, 'Other')));
    expect([await namesFor(files, words), await namesFor(files, '.*'), await namesFor(files, '9521')]).toEqual([
      [name],
      [],
      [],
    ]);
  });

  test('finds a name in any language, shows it in the user’s, and lists a product of two countries once', async () => {
    const product_name = [
      { lang: 'main', text: 'Galettes' },
      { lang: 'de', text: 'Kekse' },
    ];
    const rows = [exportRow(LAST, '', 480, { product_name, countries_tags: ['en:france', 'en:belgium'] })];
    const site = await siteWith(rows, { countries: ['belgium', 'france'] });
    const { files, storage } = await downloaded(site);
    unwrap(await files.download('belgium'));
    expect([await namesFor(files, 'kekse'), await namesFor(site.open(storage, 'de'), 'galette')]).toEqual([
      ['Galettes'],
      ['Kekse'],
    ]);
    unwrap(await files.remove('belgium'));
    expect(await namesFor(files, 'kekse')).toEqual(['Galettes']);
  });
});
