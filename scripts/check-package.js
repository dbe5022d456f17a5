// Installs the last commit outside the checkout, from a tarball and from a git URL, and checks what each one serves.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { checkLibrary, checkReaderAlone } from './check-library.js';

const scratch = mkdtempSync(join(tmpdir(), 'snackscan-package-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function fetchText(url) {
  const response = await fetch(url);
  assert.equal(response.status, 200, `${url} is not served`);
  return response.text();
}

async function check(name, source, version) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
  const command = join(project, 'node_modules/.bin/snackscan');
  assert.equal(run(project, command, '--version').trim(), version);

  const server = spawn(command, ['--port', '0'], { cwd: project, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const { value: firstLine = '' } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const address = /http:\S+/.exec(firstLine)?.[0];
    assert.ok(address, 'The command printed no address');
    const files = [...(await fetchText(`${address}service-worker.js`)).matchAll(/"url":"([^"]+)"/g)].map(
      ([, file]) => file,
    );
    assert.ok(files.includes('index.html'), 'The service worker lists no page');
    for (const file of files) await fetchText(address + file);
    console.log(`From the ${name}: version ${version} serves all ${files.length} files of the app.`);
    assert.match(await fetchText(`${address}label-reader/licences.txt`), /Apache License/);
    const journeys = ['e2e/label.spec.ts', 'e2e/product-files.spec.ts'];
    execFileSync(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...journeys], {
      env: { ...process.env, SNACKSCAN_URL: address, SNACKSCAN_COMMAND: command },
      stdio: 'inherit',
    });
  } finally {
    server.kill();
  }
}

try {
  const clone = join(scratch, 'clone');
  run('.', 'git', 'clone', '--quiet', '.', clone);
  const [{ filename, size, version }] = JSON.parse(run(clone, 'npm', 'pack', '--json'));
  console.log(`${filename} is ${Math.round(size / 1000)} kB.`);
  await check('tarball', join(clone, filename), version);
  await check('git-url', `git+${pathToFileURL(clone)}`, version);
  for (const name of ['tarball', 'git-url']) await checkLibrary(name, join(scratch, name), clone);
  await checkReaderAlone(join(scratch, 'reader-alone'), clone);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
