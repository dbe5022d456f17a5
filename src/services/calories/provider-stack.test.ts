import { describe, expect, test } from 'vitest';
import { live, nthBarcode, product, unwrap } from '../../../testing/samples';
import { lookupOf } from '../../domain/lookup';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { cached, MOST_CACHED } from './cached';
import { ownFirst } from './own-first';
import { sharedInFlight } from './shared-in-flight';
import { withFallback } from './with-fallback';

const DAY = 86_400_000;
const CODE = nthBarcode(0);
const FOUND = lookupOf(product());
const EMPTY = lookupOf(product({ per100: undefined, name: undefined, allergens: ['en:milk'], source: 'first' }));
const MISS = { kind: 'not-found' };
const DOWN = { kind: 'unavailable', outage: { service: 'test', reason: 'unreachable' } };

/** A mock that gives its answers in order, and then the last one for ever. */
function scripted(...answers) {
  const source = { calls: 0, lookUp: async () => answers[Math.min(source.calls++, answers.length - 1)] };
  return source;
}

describe('cached', () => {
  function setUp(source, storage = memoryStorage()) {
    const clock = manualClock();
    return { clock, storage, provider: cached(source, storage, clock, { language: 'en' }) };
  }

  test('answers without the source while fresh', async () => {
    const { provider, clock } = setUp(scripted(FOUND, DOWN));
    await provider.lookUp(CODE, live());
    clock.advance(6 * DAY);
    expect(await provider.lookUp(CODE, live())).toEqual(FOUND);
  });

  test('shows an old copy at once, and keeps it with its age when the source is down', async () => {
    const { provider, clock } = setUp(scripted(FOUND, DOWN));
    const savedAt = clock.now();
    await provider.lookUp(CODE, live());
    clock.advance(8 * DAY);
    const early = [];
    const answer = await provider.lookUp(CODE, { ...live(), onEarlyAnswer: (lookup) => early.push(lookup) });
    expect(early).toEqual([{ ...FOUND, savedAt }]);
    expect(answer).toEqual({ ...FOUND, savedAt, outage: DOWN.outage });
  });

  test.each([
    ['a failure', DOWN],
    ['a miss', MISS],
    ['half an answer', { ...EMPTY, outage: DOWN.outage }],
  ])('asks again after %s', async (_, first) => {
    const { provider } = setUp(scripted(first, FOUND));
    expect(await provider.lookUp(CODE, live())).toEqual(first);
    expect(await provider.lookUp(CODE, live())).toEqual(FOUND);
  });

  test('asks again after the language has changed', async () => {
    const { provider, storage, clock } = setUp(scripted(FOUND));
    await provider.lookUp(CODE, live());
    const french = lookupOf(product({ name: 'Chips' }));
    expect(await cached(scripted(french), storage, clock, { language: 'fr' }).lookUp(CODE, live())).toEqual(french);
  });

  test('a copy that older rules mapped opens without what they derived wrongly, and is fetched again', async () => {
    const { provider, storage, clock } = setUp(scripted(DOWN, FOUND, DOWN));
    const data = { product: product({ servingSize: 0.032 }), language: 'en', updatedAt: clock.now() };
    await storage.update([], () => [[`cache/product/${CODE}`, { version: 1, data }]]);
    expect(await provider.lookUp(CODE, live())).toMatchObject({
      product: { per100: { energy: 500 }, servingSize: undefined },
    });
    expect([await provider.lookUp(CODE, live()), await provider.lookUp(CODE, live())]).toEqual([FOUND, FOUND]);
  });

  test('drops the oldest products past its bound', async () => {
    const { provider, storage } = setUp({ lookUp: async (barcode) => lookupOf(product({ barcode })) });
    for (let index = 0; index < MOST_CACHED + 2; index++) await provider.lookUp(nthBarcode(index), live());
    const keys = [...unwrap(await storage.read('cache/product/')).keys()];
    expect(keys).toHaveLength(MOST_CACHED);
    expect(keys[0]).toContain(nthBarcode(2));
  });

  test('goes on when storage is blocked, or its copy is corrupt', async () => {
    const blocked = async () => ({ ok: false, problem: 'blocked' });
    expect(await setUp(scripted(FOUND), { read: blocked, update: blocked }).provider.lookUp(CODE, live())).toEqual(
      FOUND,
    );
    const { provider, storage } = setUp(scripted(FOUND));
    await storage.update([], () => [[`cache/product/${CODE}`, { version: 1, data: 'junk' }]]);
    expect(await provider.lookUp(CODE, live())).toEqual(FOUND);
  });
});

describe('ownFirst', () => {
  const own = product({ source: 'own', name: 'Mine', per100: { energy: 450 }, allergens: ['en:milk'] });
  const ownProducts = { find: async () => ({ ok: true, value: { items: [own], unreadable: 0 } }) };

  test('gives own figures at once, and then with the service’s current allergens', async () => {
    const allergens = ['en:milk', 'en:peanuts'];
    const early = [];
    const answer = await ownFirst(ownProducts, scripted(lookupOf(product({ allergens })))).lookUp(CODE, {
      ...live(),
      onEarlyAnswer: (lookup) => early.push(lookup),
    });
    expect([early, answer]).toEqual([[lookupOf(own)], lookupOf({ ...own, allergens, detailsSource: 'test' })]);
  });

  test.each([DOWN, MISS])('keeps them whole when the service is $kind', async (answer) => {
    expect(await ownFirst(ownProducts, scripted(answer)).lookUp(CODE, live())).toEqual(lookupOf(own));
  });
});

describe('a record with no calories', () => {
  const lists = { allergens: ['en:milk'], traces: ['en:peanuts'], ingredients: ['en:salmon', 'salt'] };
  const bare = lookupOf(product({ ...lists, per100: undefined, source: 'first' }));
  const others = { allergens: ['en:eggs'], traces: ['soy'], ingredients: ['salt', 'whey'] };
  const joined = {
    allergens: ['en:eggs', 'en:milk'],
    traces: ['soy', 'en:peanuts'],
    ingredients: ['salt', 'whey', 'en:salmon'],
    detailsSource: 'first',
  };

  test('adds its allergens to those of the source that has figures', async () => {
    const answer = await withFallback(scripted(bare), scripted(lookupOf(product(others)))).lookUp(CODE, live());
    expect(answer).toEqual(lookupOf(product(joined)));
  });

  test('adds them to those of another record with none', async () => {
    const first = lookupOf(product({ ...others, per100: undefined }));
    const answer = await withFallback(scripted(first), scripted(bare)).lookUp(CODE, live());
    expect(answer).toMatchObject({ kind: 'no-calories', product: joined });
  });

  test('gets no credit when it adds nothing', async () => {
    const found = lookupOf(product(lists));
    expect(await withFallback(scripted(bare), scripted(found)).lookUp(CODE, live())).toEqual(found);
  });

  test('adds them to own figures for another label of the same item', async () => {
    const twin = product({ ...others, source: 'own', barcode: '2012345001004' });
    const stored = (items) => async () => ({ ok: true, value: { items, unreadable: 0 } });
    const provider = ownFirst({ find: stored([]), all: stored([twin]) }, scripted(bare));
    expect(await provider.lookUp('2012345002001', live())).toMatchObject({ sameItemAs: twin.barcode, product: joined });
  });
});

describe('withFallback', () => {
  test.each([
    ['calories need no second source', FOUND, DOWN, FOUND],
    ['a non-food needs none', { kind: 'not-food' }, FOUND, { kind: 'not-food' }],
    ['with no stand-in, an outage does not spend the second source’s allowance', DOWN, FOUND, DOWN],
    ['a miss falls through', MISS, FOUND, FOUND],
    ['a miss is not final when the second source is down', MISS, DOWN, { ...MISS, outage: DOWN.outage }],
    ['a product without calories outranks a miss', EMPTY, MISS, EMPTY],
    [
      'details are kept, with their credit',
      EMPTY,
      FOUND,
      lookupOf(product({ allergens: ['en:milk'], detailsSource: 'first' })),
    ],
  ])('%s', async (_, first, second, expected) => {
    expect(await withFallback(scripted(first), scripted(second)).lookUp(CODE, live())).toEqual(expected);
  });
});

describe('sharedInFlight', () => {
  test('two callers share one lookup, and a later caller gets a new one', async () => {
    const provider = sharedInFlight(scripted(FOUND, MISS));
    expect(await Promise.all([provider.lookUp(CODE, live()), provider.lookUp(CODE, live())])).toEqual([FOUND, FOUND]);
    expect(await provider.lookUp(CODE, live())).toEqual(MISS);
  });

  test('the lookup is cancelled only when every caller has left', () => {
    const signals = [];
    const provider = sharedInFlight({ lookUp: (_, { signal }) => new Promise(() => signals.push(signal)) });
    const callers = [new AbortController(), new AbortController()];
    for (const { signal } of callers) provider.lookUp(CODE, { signal });
    callers[0].abort();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
    callers[1].abort();
    provider.lookUp(CODE, live());
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });
});
