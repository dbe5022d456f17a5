import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asyncBufferFromFile, parquetMetadataAsync, parquetRead } from 'hyparquet';
import { indexIn } from '../../../cli/products/folder';
import { COLUMNS } from '../../../cli/products/read-catalogue';
import { buildIn } from '../../../testing/command';
import { sharedPath } from '../../../testing/shared-data';
import { type Figure, secondsFor } from '../harness';
import { FRENCH_EVERY, SAMPLE, scaledExport } from './scaled-export';

const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))`;

export interface Built {
  /** It holds `products`, until the benchmarks end. */
  readonly folder: string;
  readonly products: number;
  readonly seconds: number;
  readonly peakMegabytes: number;
}

export async function build(from: string, country: string, top: number): Promise<Built> {
  const folder = mkdtempSync(join(tmpdir(), 'snackscan-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  let printed = '';
  const seconds = await secondsFor(async () => {
    printed = await buildIn(
      folder,
      ['--from', from, '--country', country, '--top', String(top)],
      ['--import', PRINT_PEAK],
    );
  });
  const products = (await indexIn(join(folder, 'products')))?.countries[0]?.products ?? Number.NaN;
  return { folder, products, seconds, peakMegabytes: (Number(/peak (\d+)/.exec(printed)?.[1]) * 1024) / 1e6 };
}

/** The library at its quickest: a group of rows at a time, as columns, with no rows made of them. */
async function justRead(path: string): Promise<void> {
  const file = await asyncBufferFromFile(path);
  const whole = await parquetMetadataAsync(file);
  for (const group of whole.row_groups) {
    const metadata = { ...whole, row_groups: [group], num_rows: group.num_rows };
    await parquetRead({ file, metadata, columns: COLUMNS, onChunk: () => undefined });
  }
}

async function buildFrance(rows: number): Promise<Built> {
  const built = await build(await scaledExport(rows), 'france', rows);
  if (built.products !== rows / FRENCH_EVERY) throw new Error(`Only ${built.products} products were built.`);
  return built;
}

export async function building(): Promise<Figure[]> {
  const [small, large, path] = [
    await buildFrance(100_000),
    await buildFrance(1_000_000),
    await scaledExport(1_000_000),
  ];
  const reading = await secondsFor(() => justRead(path));
  return [
    { what: 'Building 200,000 products from 1,000,000 rows', value: large.seconds, unit: 's' },
    { what: 'That, against hyparquet just reading the columns', value: large.seconds / reading, unit: '×', atMost: 3 },
    { what: 'Its peak memory', value: large.peakMegabytes, unit: 'MB', atMost: 1000 },
    { what: 'Time a row, against 100,000 rows', value: large.seconds / small.seconds / 10, unit: '×', atMost: 1.2 },
  ];
}

/** The whole folder. The device makes its search index from these files. */
export async function bytesAProduct(): Promise<Figure[]> {
  const { folder, products } = await build(sharedPath(SAMPLE), 'world', 100_000);
  const sizes = readdirSync(join(folder, 'products')).map((name) => statSync(join(folder, 'products', name)).size);
  const value = sizes.reduce((sum, size) => sum + size) / products;
  return [{ what: `Bytes a product, of the real sample's ${products}`, value, unit: 'B', atMost: 80 }];
}
