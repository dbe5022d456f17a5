import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readComposition } from '../scripts/read-composition';
import { choicesIn } from '../src/composition/configuration';
import { dispose, type Graph } from '../src/composition/graph';
import { fakeServices } from '../src/fakes/fake-services';
import { calorieProviderContract } from './contracts/calorie-provider-contract';
import { live, nthBarcode, unwrap } from './samples';

const SOLD = nthBarcode(7);
const shop = http.get('https://shop.example/items/:code', ({ params }) =>
  HttpResponse.json({ item: params.code === SOLD ? { name: 'Fudge', kcalPer100g: 411 } : null }),
);
const server = setupServer(shop, ...fakeServices());
let copy: string;
let graph: Graph;

/** The copy is inside the project, so that it finds the project's packages. */
function followTheGuide() {
  const guide = readFileSync('docs/dependency-injection.md', 'utf8').replaceAll('\r\n', '\n');
  const [, adapterPath, adapter, diff] = /Write the adapter.*?`(.+?)`.*?```ts\n(.+?)```.*?```diff\n(.+?)```/s.exec(
    guide,
  );
  const linesMarked = (mark, hunk) => hunk.split('\n').flatMap((line) => (line.startsWith(mark) ? line.slice(1) : []));
  const patched = (source, hunk) =>
    source.replace(linesMarked('-', hunk).join('\n'), linesMarked('+', hunk).join('\n'));

  mkdirSync('test-results', { recursive: true });
  copy = mkdtempSync(resolve('test-results/recipe-'));
  for (const path of ['src', 'tsconfig.json', 'tsconfig.base.json'])
    cpSync(path, join(copy, path), { recursive: true, filter: (file) => !/\.test\.tsx?$/.test(file) });
  writeFileSync(join(copy, adapterPath), adapter);
  writeFileSync(
    join(copy, 'src/compose.ts'),
    diff.split('\n\n').reduce(patched, readFileSync('src/compose.ts', 'utf8')),
  );
}

beforeAll(async () => {
  followTheGuide();
  server.listen({ onUnhandledRequest: 'error' });
  vi.stubGlobal('addEventListener', () => undefined);
  const { compose } = await import(join(copy, 'src/compose.ts'));
  graph = await compose({ use: unwrap(choicesIn('?storage=fake', false)), language: 'en', appVersion: '1' });
}, 60_000);

afterAll(() => {
  if (graph) dispose(graph);
  server.close();
  rmSync(copy, { recursive: true });
});

describe('after the guide’s recipe for a new calorie source', () => {
  test('the source type-checks', () => {
    const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', copy], {
      encoding: 'utf8',
    });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  });

  test('the UI’s provider answers from it, and the wiring shows it', async () => {
    expect(await graph.ports.calories.lookUp(SOLD, live())).toMatchObject({
      product: { name: 'Fudge', source: 'Corner Shop' },
    });
    const { ports } = readComposition(readFileSync(join(copy, 'src/compose.ts'), 'utf8'));
    expect(JSON.stringify(ports.calories)).toContain('{"call":"cornerShop"');
  });

  calorieProviderContract(() => graph.ports.calories, { barcode: SOLD, kcalPer100: 411 });
});

describe('compose.ts', () => {
  const source = readFileSync('src/compose.ts', 'utf8');

  test('reads in a minute', () => {
    expect(readComposition(source).lines.length).toBeLessThanOrEqual(70);
  });

  test('is quoted truly in the README', () => {
    const [, quoted] = /```ts\n(const network.+?)```/s.exec(readFileSync('README.md', 'utf8'));
    for (const passage of quoted.split(/^\/\/ ….*\n/m)) expect(source.replace(/^ {2}/gm, '')).toContain(passage.trim());
  });
});
