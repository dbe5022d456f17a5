import { expect, test, vi } from 'vitest';
import { barcode, live, nthBarcode, product, unwrap } from '../../../testing/samples';
import { isAmerican } from '../../domain/barcode';
import { lookupOf } from '../../domain/lookup';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { catchUp } from '../scan-history/catch-up';
import { storedScanHistory } from '../scan-history/stored-scan-history';
import { cached } from './cached';
import { sharedInFlight } from './shared-in-flight';
import { withFallback } from './with-fallback';

const AMERICAN = barcode('012345678905');
const WHOLE = lookupOf(product({ barcode: AMERICAN, source: 'first', allergens: ['en:milk'] }));
const SECONDS = lookupOf(product({ barcode: AMERICAN, source: 'second', ingredients: ['egg'] }));
const COMPLETED = lookupOf({ ...WHOLE.product, ingredients: ['egg'], detailsSource: 'second' });
const down = (reason) => ({ kind: 'unavailable', outage: { service: 'first', reason } });

function source(answer) {
  const one = { answer, calls: 0 };
  one.lookUp = async () => {
    one.calls++;
    return one.answer;
  };
  return one;
}

function setUp(firstAnswer, secondAnswer = SECONDS) {
  const [clock, storage, first, second] = [manualClock(), memoryStorage(), source(firstAnswer), source(secondAnswer)];
  const sources = withFallback(first, second, { clock, mayHave: isAmerican });
  const calories = cached(sharedInFlight(sources), storage, clock, { language: 'en' });
  return { clock, storage, first, second, calories };
}

async function startSlowLookup() {
  let answerWith = null;
  const world = setUp(new Promise((resolve) => (answerWith = resolve)));
  const early = [];
  const answer = world.calories.lookUp(AMERICAN, { ...live(), onEarlyAnswer: (one) => early.push(one) });
  await vi.waitFor(() => expect(world.first.calls).toBe(1));
  world.clock.advance(2999);
  expect(world.second.calls).toBe(0);
  world.clock.advance(1);
  await vi.waitFor(() => expect(early).toEqual([{ ...SECONDS, isHalf: true }]));
  return { ...world, answer, answerWith };
}

test('the second source stands in for a slow one, whose answer then wins and keeps the allergens of both', async () => {
  const { answer, answerWith } = await startSlowLookup();
  answerWith(WHOLE);
  expect(await answer).toEqual(COMPLETED);
});

test.each([
  [{ kind: 'not-found' }, SECONDS],
  [down('timed-out'), { ...SECONDS, isHalf: true, outage: down('timed-out').outage }],
  [down('cancelled'), { ...SECONDS, isHalf: true, outage: down('cancelled').outage }],
])('when the slow one ends in %j, the second is not asked again', async (ending, expected) => {
  const { answer, answerWith, second } = await startSlowLookup();
  answerWith(ending);
  expect([await answer, second.calls]).toEqual([expected, 1]);
});

test('half an answer stays marked in the cache, and is completed at the next lookup that gets through', async () => {
  const { calories, first, second } = setUp(down('throttled'));
  expect(await calories.lookUp(AMERICAN, live())).toMatchObject({ ...SECONDS, isHalf: true });
  expect(await calories.lookUp(AMERICAN, live())).toMatchObject({ ...SECONDS, isHalf: true });
  first.answer = WHOLE;
  expect([await calories.lookUp(AMERICAN, live()), second.calls]).toEqual([COMPLETED, 1]);
});

test('it is completed unasked once the service is back', async () => {
  const { calories, first, clock, storage } = setUp(down('server-error'));
  const history = storedScanHistory(storage, clock);
  const catching = catchUp(history, calories, { onReconnect: () => () => undefined }, clock);
  await history.record(AMERICAN, await calories.lookUp(AMERICAN, live()));
  expect(unwrap(await history.recent())).toMatchObject([{ waiting: true }]);
  first.answer = WHOLE;
  await vi.waitFor(async () => {
    clock.advance(60_000);
    expect(unwrap(await history.recent())).toMatchObject([{ waiting: false }]);
  }, 10_000);
  first.answer = down('offline');
  expect(await calories.lookUp(AMERICAN, live())).toEqual(COMPLETED);
  catching.dispose();
});

test('it never replaces an old whole copy, nor hides the allergens of one with no calories', async () => {
  for (const [copy, expected] of [
    [WHOLE, { source: 'first' }],
    [lookupOf({ ...WHOLE.product, per100: undefined }), { source: 'second' }],
  ]) {
    const { calories, first, second, clock } = setUp(copy, down('throttled'));
    await calories.lookUp(AMERICAN, live());
    clock.advance(8 * 86_400_000);
    [first.answer, second.answer] = [down('throttled'), SECONDS];
    expect(await calories.lookUp(AMERICAN, live())).toMatchObject({ product: { ...expected, allergens: ['en:milk'] } });
  }
});

test.each([
  ['a code from elsewhere', nthBarcode(0), 'throttled', {}],
  ['a shop’s own code', barcode('212345678909'), 'throttled', {}],
  ['a device that is offline', AMERICAN, 'offline', {}],
  ['work in the background', AMERICAN, 'throttled', { priority: 'background' }],
])('the allowance is not spent on %s', async (_, code, reason, options) => {
  const { calories, second } = setUp(down(reason));
  expect([await calories.lookUp(code, { ...live(), ...options }), second.calls]).toEqual([down(reason), 0]);
});

test('nor twice on a code that it does not have', async () => {
  const { calories, second } = setUp(down('throttled'), { kind: 'not-found' });
  await calories.lookUp(AMERICAN, live());
  expect([await calories.lookUp(AMERICAN, live()), second.calls]).toEqual([down('throttled'), 1]);
});
