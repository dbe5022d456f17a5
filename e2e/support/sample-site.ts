import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { toBarcode } from '../../src/domain/barcode';
import { buildIn, type Served, serveIn } from '../../testing/command';
import { exportRow, writeExport } from '../../testing/made-up-export';
import { nthBarcode } from '../../testing/samples';
import { hasShared, sharedPath } from '../../testing/shared-data';

const SAMPLE = 'products/food.parquet';
const AMERICAN = 'en:united-states';

/** One that holds milk. */
export interface Snack {
  readonly code: string;
  readonly name: string;
  readonly figure: string;
}

async function exportIn(folder: string): Promise<string> {
  if (hasShared(SAMPLE)) return sharedPath(SAMPLE);
  const path = join(folder, 'food.parquet');
  const more = { countries_tags: [AMERICAN], allergens_tags: ['en:milk'] };
  await writeExport(path, 1, () => exportRow(nthBarcode(1), 'Butter Fudge', 411, more));
  return path;
}

/** Read from the export itself, so that what is expected owes nothing to the command. */
async function snackIn(path: string): Promise<Snack> {
  const columns = ['code', 'countries_tags', 'allergens_tags', 'product_name', 'nutriments'];
  for (const row of (await parquetReadObjects({ file: await asyncBufferFromFile(path), columns })).reverse()) {
    const kcal = row.nutriments?.find(({ name }) => name === 'energy-kcal')?.['100g'];
    const name = row.product_name?.find(({ lang }) => lang === 'main')?.text ?? '';
    const isPlain = toBarcode(row.code)?.length === 13 && Number.isInteger(kcal) && /^\w+( \w+)+$/.test(name);
    if (isPlain && row.countries_tags?.includes(AMERICAN) && row.allergens_tags?.includes('en:milk'))
      return { code: row.code, name, figure: `${kcal} kcal per 100` };
  }
  throw new Error(`${path} has no American snack with milk.`);
}

/** The command builds the real sample, or a made-up export where that is absent, and serves it with no flag. */
export async function sampleSite(): Promise<Served & { readonly snack: Snack }> {
  const folder = mkdtempSync(join(tmpdir(), 'snackscan-sample-'));
  const from = await exportIn(folder);
  await buildIn(folder, ['--country', 'United States', '--from', from]);
  const [snack, { url, close }] = [await snackIn(from), await serveIn(folder)];
  return { url, snack, close: () => close().then(() => rmSync(folder, { recursive: true, force: true })) };
}
