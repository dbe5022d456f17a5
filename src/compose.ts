// The composition root: the only file that names an adapter or a fake.
// `build(f, a, b)` is `f(a, b)`, and notes the call for the wiring screen. `choose` runs one of its makers, so an
// implementation that is not chosen is not downloaded.
import { serviceWorkerUpdates } from './adapters/app-updates/service-worker-updates';
import { systemClock } from './adapters/clock/system-clock';
import { autoWorker, zxingWorker } from './adapters/scanner/workers';
import { assembly, type Graph } from './composition/assembly';
import type { Configuration } from './composition/configuration';
import type { Result } from './domain/result';
import type { BarcodeScanner } from './ports/barcode-scanner';
import type { Camera } from './ports/camera';
import type { Network } from './ports/network';
import type { Choice } from './ports/services/wiring';
import type { Storage } from './ports/storage';
import { cached } from './services/calories/cached';
import { ownFirst } from './services/calories/own-first';
import { savedSearch } from './services/calories/saved-search';
import { sharedInFlight } from './services/calories/shared-in-flight';
import { withFallback } from './services/calories/with-fallback';
import { storedDiary } from './services/diary/stored-diary';
import { backingOff } from './services/network/backing-off';
import { paced } from './services/network/paced';
import { storedOwnProducts } from './services/own-products/stored-own-products';
import { storedPreferences } from './services/preferences/stored-preferences';
import { catchUp } from './services/scan-history/catch-up';
import { storedScanHistory } from './services/scan-history/stored-scan-history';
import { cacheGoesFirst } from './services/storage/cache-goes-first';
import { traceLog } from './services/trace/trace-log';
import {
  tracedCalories,
  tracedCamera,
  tracedNetwork,
  tracedScanner,
  tracedStorage,
} from './services/trace/traced-ports';
import { storedUserData } from './services/user-data/stored-user-data';
import type { AppPorts } from './ui/app-ports';

export async function compose(configuration: Configuration): Promise<Result<Graph<AppPorts>, readonly Choice[]>> {
  const { options, language, serviceWorkerUrl } = configuration;
  const { build, choose, finish } = assembly(options);
  const clock = build(systemClock);
  const trace = build(traceLog);

  const anyNetwork = await choose<Network>('network', {
    browser: async () => build((await import('./adapters/network/fetch-network')).fetchNetwork, clock),
    fake: async () => build((await import('./fakes/fake-network')).fakeNetwork, clock),
    offline: async () => build((await import('./fakes/offline-network')).offlineNetwork),
  });
  const network = build(tracedNetwork, anyNetwork, trace);

  // Made-up data never mixes with the user's own.
  const isMadeUp = ['camera', 'scanner', 'calories', 'network'].some((source) => options.get(source) === 'fake');
  const database = isMadeUp ? 'snackscan-made-up' : 'snackscan';
  const anyStorage = await choose<Storage>('storage', {
    browser: async () => build((await import('./adapters/storage/indexed-db-storage')).indexedDbStorage, database),
    fake: async () => build((await import('./fakes/memory-storage')).memoryStorage),
  });
  const storage = build(cacheGoesFirst, anyStorage);
  const preferences = build(storedPreferences, storage, clock);
  const ownProducts = build(storedOwnProducts, storage, clock);

  const anyCamera = await choose<Camera>('camera', {
    browser: async () => build((await import('./adapters/camera/browser-camera')).browserCamera, storage, clock),
    fake: async () => build((await import('./fakes/fake-camera')).fakeCamera, clock),
  });
  const camera = build(tracedCamera, anyCamera, trace);

  const inWorker = async (newWorker: () => Worker): Promise<BarcodeScanner> =>
    build((await import('./adapters/scanner/worker-scanner')).workerScanner, camera, clock, newWorker);
  const anyScanner = await choose<BarcodeScanner>('scanner', {
    auto: () => inWorker(autoWorker),
    zxing: () => inWorker(zxingWorker),
    fake: async () => build((await import('./fakes/fake-scanner')).fakeScanner, clock),
  });
  const scanner = build(tracedScanner, anyScanner, trace);

  const polite = (perMinute: number): Network => build(backingOff, build(paced, network, clock, perMinute), clock);
  const { sources, onlineSearch } = await choose('calories', {
    online: async () => {
      const [{ openFoodFacts }, { usda }, { openFoodFactsSearch }] = await Promise.all([
        import('./adapters/calories/open-food-facts'),
        import('./adapters/calories/usda'),
        import('./adapters/calories/open-food-facts-search'),
      ]);
      const first = build(openFoodFacts, polite(14), configuration);
      const second = build(usda, polite(14), preferences);
      return {
        sources: build(withFallback, first, second),
        onlineSearch: build(openFoodFactsSearch, polite(9), configuration),
      };
    },
    fake: async () => {
      const { fakeCalories, fakeSearch } = await import('./fakes/fake-calories');
      return { sources: build(fakeCalories), onlineSearch: build(fakeSearch) };
    },
  });

  // The provider stack, from the bottom up. A lookup starts at the top and stops at the first layer that knows.
  const shared = build(sharedInFlight, sources);
  const remembered = build(cached, shared, build(tracedStorage, storage, trace), clock, language);
  const calories = build(tracedCalories, build(ownFirst, ownProducts, remembered), trace);

  const history = build(storedScanHistory, storage, clock);
  build(catchUp, history, calories, network, clock);

  return finish({
    ...{ camera, scanner, calories, storage, network, clock, trace, preferences, ownProducts, history, onlineSearch },
    diary: build(storedDiary, storage, clock),
    savedSearch: build(savedSearch, ownProducts, storage),
    userData: build(storedUserData, storage, clock),
    updates: build(serviceWorkerUpdates, serviceWorkerUrl),
  });
}
