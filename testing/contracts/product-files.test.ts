import { describe, expect, test, vi } from 'vitest';
import { systemClock } from '../../src/adapters/clock/system-clock';
import { DEMO_COUNTRY } from '../../src/fakes/demo-snacks';
import { fakeProductFiles } from '../../src/fakes/fake-product-files';
import { buildFiles, exportRow } from '../made-up-export';
import { productSite } from '../product-site';
import { live, nthBarcode } from '../samples';

async function adapter() {
  const site = await productSite();
  const rows = DEMO_COUNTRY.map(({ barcode, name, brand, per100, allergens }, place) =>
    exportRow(barcode, name, per100.energy, { brands: brand, allergens_tags: allergens, unique_scans_n: 100 - place }),
  );
  await buildFiles(site.folder, rows);
  return site.open();
}

describe.each([
  ['fakeProductFiles', async () => fakeProductFiles(systemClock())],
  ['staticProductFiles', adapter],
])('ProductFiles contract: %s', (_, create) => {
  async function open() {
    const files = await create();
    await files.refresh();
    const country = async () => (await files.countries())[0];
    const names = async (words) => (await files.search(words, live().signal)).map(({ name }) => name);
    return { files, country, names, id: (await country()).id };
  }

  test('finds each product with no download, dated, and no other', async () => {
    const { files, country } = await open();
    const { exportedOn } = await country();
    for (const { barcode, name, per100, allergens } of DEMO_COUNTRY) {
      const filed = await files.find(barcode);
      expect(filed).toMatchObject({ exportedOn, product: { barcode, name, per100: { energy: per100.energy } } });
      expect(filed.product.allergens).toEqual(allergens);
    }
    expect(await files.find(nthBarcode(404))).toBeUndefined();
  });

  test('searches a country from its download until its removal', async () => {
    const { files, country, names, id } = await open();
    expect(await country()).toMatchObject({ state: 'absent', products: DEMO_COUNTRY.length, progress: undefined });
    expect(await names('crackers')).toEqual([]);

    expect(await files.download(id)).toEqual({ ok: true });
    expect(await country()).toMatchObject({ state: 'ready', progress: undefined });
    expect(await names('crackers')).toEqual(['Jalapeño Crackers', 'Sesame Crackers']);
    expect(await names('BRULEE cre')).toEqual(['Crème Brûlée']);
    expect(await names('muesli')).toEqual(['Müsli Crunch']);
    expect(await names('stub sésame')).toEqual(['Sesame Crackers']);
    expect([await names(''), await names('crackers fudge')]).toEqual([[], []]);

    expect(await files.remove(id)).toEqual({ ok: true });
    expect(await country()).toMatchObject({ state: 'absent' });
    expect(await names('crackers')).toEqual([]);
  });

  test('tells of a download, which can be paused and resumed', async () => {
    const { files, country, names, id } = await open();
    const heard = vi.fn();
    files.onChange(heard);
    const first = files.download(id);
    expect((await country()).progress).toBe(0);
    files.pause(id);
    expect(await first).toEqual({ ok: false, problem: 'cancelled' });
    expect(heard).toHaveBeenCalled();
    expect([(await country()).progress, await names('crackers')]).toEqual([undefined, []]);
    expect(await Promise.all([files.download(id), files.download(id)])).toEqual([{ ok: true }, { ok: true }]);
  });

  test('refuses a country that the site lacks', async () => {
    const { files } = await open();
    expect(await files.download('atlantis')).toEqual({ ok: false, problem: 'broke-off' });
  });
});
