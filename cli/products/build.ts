import type { SiteIndex } from '../../src/adapters/product-files/format';
import { discardDownload, download, downloadPathFor } from './download';
import { BadExport } from './export-file';
import { isAddress, type Order } from './flags';
import { checkReplaceable, replaceFolder } from './folder';
import { pack } from './pack';
import { counted, type Reporter, sizeInWords } from './progress';
import { readCatalogue } from './read-catalogue';

async function buildFrom(path: string, order: Order, reporter: Reporter): Promise<SiteIndex> {
  const { index, files } = pack(await readCatalogue(path, order, reporter), reporter.stage('Packing'));
  await replaceFolder(order.out, files);
  return index;
}

/** Throws an error that names the cause, and then leaves the old folder as it was. */
export async function buildProducts(order: Order, reporter: Reporter): Promise<SiteIndex> {
  await checkReplaceable(order.out);
  if (!isAddress(order.from)) return buildFrom(order.from, order, reporter);

  const path = downloadPathFor(order.from);
  await download(order.from, path, reporter);
  const index = await buildFrom(path, order, reporter).catch(async (error) => {
    if (error instanceof BadExport) await discardDownload(path);
    throw error;
  });
  await discardDownload(path);
  return index;
}

export function summaryOf({ countries, exportedOn }: SiteIndex, out: string): string {
  const lines = countries.map(
    ({ id, products, bytes }) => `  ${id}: ${counted(products, 'product')}, ${sizeInWords(bytes)}`,
  );
  return [`Wrote ${out}, from the export of ${exportedOn}:`, ...lines].join('\n');
}
