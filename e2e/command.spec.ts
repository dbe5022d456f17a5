import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import { buildFiles, exportRow } from '../testing/made-up-export';
import { UNKNOWN } from '../testing/snacks';
import { product, test } from './support/app';

const COMMAND = 'dist-cli/snackscan.js';
const run = (...flags) => spawnSync(process.execPath, [COMMAND, ...flags], { encoding: 'utf8', timeout: 30_000 });

async function whileServing(flags, check) {
  const server = spawn(process.execPath, [COMMAND, '--port', '0', ...flags]);
  let output = '';
  server.stdout.on('data', (chunk) => {
    output += chunk;
  });
  try {
    await expect.poll(() => output).toContain('?demo');
    await check(/\S+\?demo/.exec(output)[0]);
  } finally {
    server.kill();
  }
}

test.use({ ignoreHTTPSErrors: true });

for (const [scheme, flags] of [
  ['http', []],
  ['https', ['--https']],
]) {
  test(`serves the app over ${scheme} on 127.0.0.1, and prints the demo’s address`, async ({ page, context }) => {
    // Playwright's mock of the outside hosts takes in every https address.
    await context.route(/^https:\/\/127\./, (route) => route.continue());
    await whileServing(flags, async (address) => {
      expect(address).toMatch(new RegExp(`^${scheme}://127.0.0.1:\\d+/`));
      await page.goto(address);
      await expect(product(page)).toContainText('kcal');
    });
  });
}

test('a range gets the whole file, and no odd request ends the server', async () => {
  await whileServing([], async (address) => {
    const ask = (options) =>
      new Promise((resolve, reject) => {
        request(address, options, async (reply) => resolve({ status: reply.statusCode, body: await text(reply) }))
          .on('error', reject)
          .end();
      });
    const whole = { status: 200, body: readFileSync('dist/index.html', 'utf8') };
    for (const range of ['bytes=5-2', 'bytes=0-0', 'bytes=-100', 'bytes=99999999-', 'bytes=0-1,4-5', 'lines=a']) {
      expect(await ask({ headers: { range } }), range).toEqual(whole);
    }
    for (const path of [
      '/%',
      '/%00',
      '/%ff',
      '/../package.json',
      '/..%2fpackage.json',
      '/index.html/x',
      '/assets/',
      '*',
      'http://[',
      `/${'a'.repeat(5000)}`,
    ]) {
      expect([400, 403, 404], path.slice(0, 20)).toContain((await ask({ path })).status);
    }
    expect((await ask({ method: 'POST' })).status).toBe(405);
    expect(await ask({})).toEqual(whole);
  });
});

test('a busy port gets a clear message', async () => {
  await whileServing([], async (address) => {
    const { port } = new URL(address);
    expect(run('--port', port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is already in use`),
    });
  });
});

test('a bad flag is named', () => {
  for (const [flags, message] of [
    [['--prot', '1'], '--prot'],
    [['--port', '70000'], '0 to 65535'],
    [['--port'], '--port'],
    [['--host='], '--host takes'],
    [['products', '--country', 'frnace', '--from', 'food.parquet'], 'Did you mean france'],
  ]) {
    expect(run(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});

test('--products serves a folder beside the app, and refuses one that holds no product files', async ({
  page,
}, info) => {
  await buildFiles(info.outputPath('files'), [exportRow(UNKNOWN, 'Galettes', 480)]);
  await whileServing(['--products', info.outputPath('files')], async (address) => {
    await page.goto(address.replace('?demo', `?network=offline#/product/${UNKNOWN}`));
    await expect(product(page)).toContainText(/Galettes.*480 kcal/);
  });
  expect(run('--products', 'docs')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('holds no product files'),
  });
});

test('--help and --version answer and stop', () => {
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--https') });
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
