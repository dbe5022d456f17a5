import { describe, expect, test, vi } from 'vitest';
import { barcode, live, product } from '../../../testing/samples';
import { isAmerican } from '../../domain/barcode';
import { DAY_MS } from '../../domain/day';
import { lookupOf, SLOW_AFTER_MS } from '../../domain/lookup';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { cached } from './cached';
import { filesFirst, GRACE_MS, JOIN_WITHIN_MS } from './files-first';
import { sharedInFlight } from './shared-in-flight';
import { withFallback } from './with-fallback';

const CODE = barcode('012345678905');
const snack = (energy, more) => product({ barcode: CODE, per100: { energy }, ...more });
const FILED = { product: snack(400, { allergens: ['en:eggs'] }), exportedOn: '2026-03-01' };
const CURRENT = lookupOf(snack(450, { allergens: ['en:milk'] }));
const down = (reason) => ({ kind: 'unavailable', outage: { service: 'first', reason } });
const NEVER = new Promise(() => undefined);
const turn = () => new Promise((resolve) => setTimeout(resolve));

function later() {
  let give = null;
  return Object.assign(new Promise((resolve) => (give = resolve)), { give });
}

/** A test sets `filed` and `answer`, each a value or a promise. */
function setUp(filed, answer) {
  const clock = manualClock(Date.parse('2026-03-10T12:00Z'));
  const second = { lookUp: vi.fn(async () => lookupOf(snack(999, { source: 'second' }))) };
  const world = { clock, filed, answer, second, early: [] };
  const sources = withFallback({ lookUp: async () => world.answer }, second, { clock, mayHave: isAmerican });
  const stack = filesFirst({ find: async () => world.filed }, sharedInFlight(sources), clock);
  const calories = cached(stack, memoryStorage(), clock, { language: 'en' });
  world.lookUp = (options = live()) =>
    calories.lookUp(CODE, { ...options, onEarlyAnswer: (one) => world.early.push(one) });
  return world;
}

const figureOf = ({ product, exportedOn }) => [product?.per100?.energy, product?.allergens?.toSorted(), exportedOn];
const BOTH = ['en:eggs', 'en:milk'];

test('the files answer at once, dated; the service replaces their figures, and allergens are joined', async () => {
  const world = setUp(FILED, later());
  const answer = world.lookUp();
  await turn();
  expect(world.early.map(figureOf)).toEqual([[400, ['en:eggs'], '2026-03-01']]);
  world.clock.advance(SLOW_AFTER_MS);
  world.answer.give(CURRENT);
  expect(figureOf(await answer)).toEqual([450, BOTH, undefined]);
  expect(world.second.lookUp).not.toHaveBeenCalled();
});

test('a slow site does not hold up the service, and adds its allergens when it comes', async () => {
  const world = setUp(later(), CURRENT);
  const answer = world.lookUp();
  await turn();
  expect(world.early).toEqual([CURRENT]);
  world.filed.give(FILED);
  expect(figureOf(await answer)).toEqual([450, BOTH, undefined]);
});

test('a site that is too slow is left out, and says nothing after the answer', async () => {
  const world = setUp(later(), CURRENT);
  const answer = world.lookUp();
  await turn();
  world.clock.advance(JOIN_WITHIN_MS);
  expect(await answer).toEqual(CURRENT);
  world.filed.give(FILED);
  await turn();
  expect(world.early).toEqual([CURRENT]);
});

test('being offline does not flash up ahead of the files, nor wait long for them', async () => {
  const world = setUp(later(), down('offline'));
  const answer = world.lookUp();
  await turn();
  expect(world.early).toEqual([]);
  world.clock.advance(GRACE_MS);
  expect(world.early).toEqual([down('offline')]);
  world.filed.give(FILED);
  expect(await answer).toMatchObject({ ...FILED, kind: 'found', outage: { reason: 'offline' } });
});

test('a cancelled lookup does not wait for the site', async () => {
  const request = new AbortController();
  const answer = setUp(NEVER, down('offline')).lookUp({ signal: request.signal });
  await turn();
  request.abort();
  expect(await answer).toEqual(down('offline'));
});

test.each([CURRENT, down('offline'), { kind: 'not-food' }])('without the files, $kind is as it was', async (answer) => {
  expect(await setUp(undefined, answer).lookUp()).toEqual(answer);
});

test('the files do not overrule the service on what is no food, and are marked when it has dropped the code', async () => {
  expect(await setUp(FILED, { kind: 'not-food' }).lookUp()).toEqual({ kind: 'not-food' });
  const world = setUp(FILED, { kind: 'not-found' });
  world.second.lookUp.mockResolvedValue({ kind: 'not-found' });
  expect(await world.lookUp()).toMatchObject({ ...FILED, isGone: true });
});

describe('in the cache', () => {
  test('the files’ answer keeps its date, and is never fresh', async () => {
    const world = setUp(FILED, down('offline'));
    await world.lookUp();
    world.filed = undefined;
    expect(figureOf(await world.lookUp())).toEqual([400, ['en:eggs'], '2026-03-01']);
    world.answer = CURRENT;
    expect((await world.lookUp()).product.per100.energy).toBe(450);
  });

  test.each([
    ['an older export does not replace', '2026-03-01', [450, BOTH, undefined]],
    ['a newer export replaces', '2026-03-20', [400, BOTH, '2026-03-20']],
  ])('%s a stale copy from the service, and no allergen is lost', async (_, exportedOn, expected) => {
    const world = setUp(undefined, CURRENT);
    await world.lookUp();
    world.clock.advance(30 * DAY_MS);
    Object.assign(world, { filed: { ...FILED, exportedOn }, answer: down('offline') });
    expect(figureOf(await world.lookUp())).toEqual(expected);
    expect(figureOf(world.early.at(-1))).toEqual(expected);
  });
});
