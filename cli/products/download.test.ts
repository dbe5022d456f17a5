import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exportRow, heardBy, writeExport } from '../../testing/made-up-export';
import { localServer, scratchFolder } from '../../testing/product-site';
import { nthBarcode } from '../../testing/samples';
import { buildProducts } from './build';
import { download } from './download';

const [MONDAY, TUESDAY] = ['monday ', 'tuesday'].map((day) => Buffer.from(day.repeat(30_000)));

/** Redirects, as the real address does. `host.breakAfter` cuts the next reply off, and `host.afterwards` follows it. */
async function exportHost(bytes, { takesRanges = true } = {}) {
  const host = { bytes, ranges: [] };
  const url = await localServer(({ url: path, headers: { range } }, response) => {
    if (path === '/food.parquet') return void response.writeHead(302, { Location: '/stored' }).end();
    if (host.status) return void response.writeHead(host.status, { 'Content-Type': 'text/html' }).end('<p>No');
    host.ranges.push(range);
    const { length } = host.bytes;
    const start = takesRanges && range ? Number(/\d+/.exec(range)) : 0;
    response.writeHead(start ? 206 : 200, {
      ETag: `"${host.bytes.subarray(0, 7).toString('hex')}"`,
      'Content-Length': length - start,
      ...(start && { 'Content-Range': `bytes ${start}-${length - 1}/${length}` }),
    });
    const { breakAfter, afterwards } = host;
    if (!breakAfter) return void response.end(host.bytes.subarray(start));
    response.write(host.bytes.subarray(start, start + breakAfter));
    Object.assign(host, { breakAfter: undefined }, afterwards);
    void vi
      .waitUntil(() => existsSync(host.path) && readFileSync(host.path).length === start + breakAfter, 30_000)
      .then(() => response.destroy());
  });
  return Object.assign(host, { url: `${url}food.parquet`, path: join(scratchFolder(), 'export.parquet') });
}

const arrived = ({ path }) => readFileSync(path, 'utf8');

test('it says the size first, and goes on from where it broke off', async () => {
  const host = Object.assign(await exportHost(MONDAY), { breakAfter: 50_000 });
  const said = [];
  await download(host.url, host.path, heardBy(said));
  expect(said[0]).toContain('The export is 210.0 kB');
  expect([host.ranges, arrived(host)]).toEqual([[undefined, 'bytes=50000-'], String(MONDAY)]);
});

test('a later run resumes, and fetches next to nothing of a file that is whole', async () => {
  const host = Object.assign(await exportHost(MONDAY), { breakAfter: 50_000, afterwards: { status: 403 } });
  await expect(download(host.url, host.path, heardBy())).rejects.toThrow('answered 403');
  host.status = undefined;
  for (const _ of [1, 2]) await download(host.url, host.path, heardBy());
  expect([host.ranges, arrived(host)]).toEqual([[undefined, 'bytes=50000-', 'bytes=209999-'], String(MONDAY)]);
});

test.each([
  ['the export is rewritten meanwhile', {}, TUESDAY],
  ['the server takes no ranges', { takesRanges: false }, MONDAY],
])('it starts again when %s', async (_, options, bytes) => {
  const host = Object.assign(await exportHost(MONDAY, options), { breakAfter: 50_000, afterwards: { bytes } });
  await download(host.url, host.path, heardBy());
  expect(arrived(host)).toBe(String(bytes));
});

test('a page in its place is named as such', async () => {
  const host = Object.assign(await exportHost(MONDAY), { status: 200 });
  await expect(download(host.url, host.path, heardBy())).rejects.toThrow('a web page, not a Parquet file');
});

test('the download is kept after a mistake in the order, and goes once the files are built', async () => {
  const scratch = scratchFolder();
  vi.stubEnv('XDG_CACHE_HOME', scratch);
  onTestFinished(() => void vi.unstubAllEnvs());
  await writeExport(join(scratch, 'food.parquet'), 1, () => exportRow(nthBarcode(1), 'Snack', 100));
  const { url } = await exportHost(readFileSync(join(scratch, 'food.parquet')));
  const build = (country) =>
    buildProducts({ countries: [country], top: 9, from: url, out: join(scratch, 'out') }, heardBy());
  await expect(build('peru')).rejects.toThrow('no product');
  expect(readdirSync(join(scratch, 'snackscan'))).not.toEqual([]);
  expect((await build('france')).countries).toMatchObject([{ products: 1 }]);
  expect(readdirSync(join(scratch, 'snackscan'))).toEqual([]);
});
