import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import type { Graph } from '../src/composition/assembly';
import { fakeServices } from '../src/fakes/fake-services';
import type { AppPorts } from '../src/ui/app-ports';
import { calorieProviderContract } from './contracts/calorie-provider-contract';
import { live, nthBarcode, unwrap } from './samples';

const SOLD = nthBarcode(7);
const shop = http.get('https://shop.example/items/:code', ({ params }) =>
  HttpResponse.json({ item: params.code === SOLD ? { name: 'Fudge', kcalPer100g: 411 } : null }),
);
const server = setupServer(shop, ...fakeServices());
let copy: string;
let graph: Graph<AppPorts>;

/** The copy is inside the project, so that it finds the project's packages. */
function followTheGuide() {
  const guide = readFileSync('docs/dependency-injection.md', 'utf8').replaceAll('\r\n', '\n');
  const [, adapterPath, adapter, diff] = /Write the adapter.*?`(.+?)`.*?```ts\n(.+?)```.*?```diff\n(.+?)```/s.exec(
    guide,
  );
  const linesMarked = (mark) =>
    diff
      .split('\n')
      .flatMap((line) => (line.startsWith(mark) ? line.slice(1) : []))
      .join('\n');

  mkdirSync('test-results', { recursive: true });
  copy = mkdtempSync(resolve('test-results/recipe-'));
  for (const path of ['src', 'tsconfig.json', 'tsconfig.base.json'])
    cpSync(path, join(copy, path), { recursive: true, filter: (file) => !file.endsWith('.test.ts') });
  writeFileSync(join(copy, adapterPath), adapter);
  writeFileSync(
    join(copy, 'src/compose.ts'),
    readFileSync('src/compose.ts', 'utf8').replace(linesMarked('-'), linesMarked('+')),
  );
}

beforeAll(async () => {
  followTheGuide();
  server.listen({ onUnhandledRequest: 'error' });
  vi.stubGlobal('addEventListener', () => undefined);
  const { compose } = await import(join(copy, 'src/compose.ts'));
  graph = unwrap(await compose({ options: new Map([['storage', 'fake']]), language: 'en', appVersion: '1' }));
}, 60_000);

afterAll(() => {
  graph?.dispose();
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
    expect(graph.wiring.parts.map(({ name }) => name)).toContain('cornerShop');
  });

  calorieProviderContract(() => graph.ports.calories, { barcode: SOLD, kcalPer100: 411 });
});
