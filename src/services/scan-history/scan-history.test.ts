import { expect, test, vi } from 'vitest';
import { live, nthBarcode, product, unwrap } from '../../../testing/samples';
import { openFoodFacts } from '../../adapters/calories/open-food-facts';
import { lookupOf } from '../../domain/lookup';
import { DEMO_SNACKS } from '../../fakes/demo-snacks';
import { fakeNetwork } from '../../fakes/fake-network';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { sharedInFlight } from '../calories/shared-in-flight';
import { backingOff } from '../network/backing-off';
import { paced } from '../network/paced';
import { catchUp } from './catch-up';
import { MOST_RECENT, storedScanHistory } from './stored-scan-history';

const OFFLINE = { kind: 'unavailable', outage: { service: 'test', reason: 'offline' } };

test('old scans drop out, but not those that still wait to be looked up', async () => {
  const history = storedScanHistory(memoryStorage(), manualClock());
  await history.record(nthBarcode(0), OFFLINE);
  for (let index = 1; index <= MOST_RECENT + 5; index++) await history.record(nthBarcode(index), lookupOf(product()));
  const scans = unwrap(await history.recent());
  expect(scans).toHaveLength(MOST_RECENT + 1);
  expect([scans[0].barcode, scans.at(-1).barcode]).toEqual([nthBarcode(MOST_RECENT + 5), nthBarcode(0)]);
});

test('codes scanned offline are looked up when the network returns', async () => {
  const clock = manualClock();
  const network = fakeNetwork(clock);
  const history = storedScanHistory(memoryStorage(), clock);
  const snacks = DEMO_SNACKS.slice(0, 2);
  network.dials[0].turnTo('Offline');
  const catching = catchUp(history, openFoodFacts(network, { language: 'en', appVersion: '1' }), network, clock);
  for (const { barcode } of snacks) await history.record(barcode, OFFLINE);
  network.dials[0].turnTo('Normal');
  await vi.waitFor(async () => {
    clock.advance(1000);
    expect(unwrap(await history.recent())).toMatchObject(
      snacks.toReversed().map(({ name }) => ({ name, waiting: false })),
    );
  }, 10_000);
  catching.dispose();
});

test('a live scan goes out at once while many codes catch up, and they all do in the end', async () => {
  const clock = manualClock();
  const network = fakeNetwork(clock);
  const history = storedScanHistory(memoryStorage(), clock);
  for (let index = 0; index < 20; index++) await history.record(nthBarcode(index), OFFLINE);
  const polite = backingOff(paced(network, clock, 14), clock);
  const calories = sharedInFlight(openFoodFacts(polite, { language: 'en', appVersion: '1' }));
  const catching = catchUp(history, calories, network, clock);
  const passSeconds = async (seconds) => {
    for (let second = 0; second < seconds; second++) {
      await new Promise((resolve) => setTimeout(resolve, 2));
      clock.advance(1000);
    }
  };

  await passSeconds(45);
  for (const { barcode } of DEMO_SNACKS) expect((await calories.lookUp(barcode, live())).kind).toBe('found');
  await vi.waitFor(async () => {
    await passSeconds(30);
    expect(unwrap(await history.recent()).filter(({ waiting }) => waiting)).toEqual([]);
  }, 20_000);
  catching.dispose();
});
