import { once } from 'node:events';
import { expect, test } from 'vitest';
import { withHelper } from './with-helper';

const OWN = 1;
const HELPER = 2;
const answering = (mark) => async () => Float32Array.of(mark);
const own = { detect: answering(OWN), recognise: answering(OWN) };
const never = new Promise(() => {});
const whoReads = async (engine) => (await engine.recognise({}))[0];

async function started(starting) {
  const engine = withHelper(own, starting());
  await new Promise((resolve) => setTimeout(resolve));
  return engine;
}

test('the helper takes two lines at a time, and this thread the next', async () => {
  const gate = new AbortController();
  const opened = once(gate.signal, 'abort');
  const engine = await started(async () => () => opened.then(answering(HELPER)));
  const [first, second, third] = [whoReads(engine), whoReads(engine), whoReads(engine)];
  expect(await third).toBe(OWN);
  gate.abort();
  expect([await first, await second, await whoReads(engine)]).toEqual([HELPER, HELPER, HELPER]);
  expect(engine.linesAhead()).toBe(2);
});

test.each([
  ['is still starting', () => never],
  ['lacks its files', async () => undefined],
  ['is refused its memory', () => Promise.reject(new RangeError())],
  ['fails on a line', async () => () => Promise.reject(new Error())],
])('a helper that %s is done without', async (_, starting) => {
  const engine = await started(starting);
  expect([await whoReads(engine), engine.linesAhead()]).toEqual([OWN, 0]);
});
