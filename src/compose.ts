import { serviceWorkerUpdates } from './adapters/app-updates/service-worker-updates';
import { openFoodFacts } from './adapters/calories/open-food-facts';
import { parseProduct } from './adapters/calories/open-food-facts/parse-product';
import { openFoodFactsSearch } from './adapters/calories/open-food-facts-search';
import { usda } from './adapters/calories/usda';
import { browserCamera } from './adapters/camera/browser-camera';
import { stopwatch, systemClock } from './adapters/clock/system-clock';
import { fetchNetwork } from './adapters/network/fetch-network';
import { staticProductFiles } from './adapters/product-files/static-product-files';
import { workerScanner } from './adapters/scanner/worker-scanner';
import { autoWorker, zxingWorker } from './adapters/scanner/workers';
import { indexedDbStorage } from './adapters/storage/indexed-db-storage';
import { chooser } from './composition/choose';
import { type Configuration, databaseFor } from './composition/configuration';
import type { Graph } from './composition/graph';
import { isAmerican } from './domain/barcode';
import { offlineNetwork } from './fakes/offline-network';
import type { CalorieProvider } from './ports/calorie-provider';
import type { Network } from './ports/network';
import { cached } from './services/calories/cached';
import { filesFirst } from './services/calories/files-first';
import { ownFirst } from './services/calories/own-first';
import { savedSearch } from './services/calories/saved-search';
import { sharedInFlight } from './services/calories/shared-in-flight';
import { withFallback } from './services/calories/with-fallback';
import { storedDiary } from './services/diary/stored-diary';
import { onDemand } from './services/label-reader/on-demand';
import { backingOff } from './services/network/backing-off';
import { paced } from './services/network/paced';
import { storedOwnProducts } from './services/own-products/stored-own-products';
import { inChosenLanguage } from './services/preferences/chosen-language';
import { storedPreferences } from './services/preferences/stored-preferences';
import { catchUp } from './services/scan-history/catch-up';
import { storedScanHistory } from './services/scan-history/stored-scan-history';
import { cacheGoesFirst } from './services/storage/cache-goes-first';
import { traceLog } from './services/trace/trace-log';
import { tracers } from './services/trace/traced-ports';
import { storedUserData } from './services/user-data/stored-user-data';

const fakes = (): Promise<typeof import('./fakes/fake-ports')> => import('./fakes/fake-ports');
const ocr = (): Promise<typeof import('./adapters/label-reader/onnx-label-reader')> =>
  import('./adapters/label-reader/onnx-label-reader');

/** The composition root: the only place that names an adapter or a fake. */
export async function compose(configuration: Configuration): Promise<Graph> {
  const { use, serviceWorkerUrl } = configuration;
  const clock = systemClock();
  const trace = traceLog(stopwatch);

  // Each port is an adapter or a fake. `choose` calls the line that the address names, and traces what it makes.
  const choose = chooser(use, tracers(trace));
  const network = await choose('network', {
    browser: () => fetchNetwork(clock),
    offline: () => offlineNetwork(),
    fake: async () => (await fakes()).fakeNetwork(clock),
  });
  const storage = await choose('storage', {
    browser: () => cacheGoesFirst(indexedDbStorage(databaseFor(use))),
    fake: async () => (await fakes()).memoryStorage(),
  });
  const camera = await choose('camera', {
    browser: () => browserCamera(storage, clock),
    fake: async () => (await fakes()).fakeCamera(clock),
  });
  const scanner = await choose('scanner', {
    auto: () => workerScanner(camera, clock, autoWorker),
    zxing: () => workerScanner(camera, clock, zxingWorker),
    fake: async () => (await fakes()).fakeScanner(clock),
  });
  const labels = await choose('labels', {
    browser: () => onDemand(async () => (await ocr()).onnxLabelReader(clock)),
    fake: async () => (await fakes()).fakeLabelReader(clock),
  });

  // A lookup starts at the outside, and stops at the first layer that knows.
  const preferences = storedPreferences(storage, clock);
  const caller = inChosenLanguage(configuration, preferences);
  const ownProducts = storedOwnProducts(storage, clock);
  const products = await choose('products', {
    browser: () => staticProductFiles('products/', parseProduct, storage, clock, caller),
    fake: async () => (await fakes()).fakeProductFiles(clock),
  });
  const polite = (perMinute: number): Network => backingOff(paced(network, clock, perMinute), clock);
  const stack = (sources: CalorieProvider): CalorieProvider =>
    ownFirst(ownProducts, cached(filesFirst(products, sharedInFlight(sources), clock), storage, clock, caller));
  const standIn = { clock, mayHave: isAmerican };
  const calories = await choose('calories', {
    online: () => stack(withFallback(openFoodFacts(polite(14), caller), usda(polite(14), preferences), standIn)),
    fake: async () => stack((await fakes()).fakeCalories()),
  });

  // The other services stand on those ports.
  const diary = storedDiary(storage, clock);
  const history = storedScanHistory(storage, clock);
  const userData = storedUserData(storage, clock);
  const saved = savedSearch(ownProducts, storage);
  const search = use.calories === 'fake' ? (await fakes()).fakeSearch() : openFoodFactsSearch(polite(9), caller);
  const updates = serviceWorkerUpdates(serviceWorkerUrl);
  const catchingUp = catchUp(history, calories, network, clock);

  const services = { preferences, ownProducts, diary, history, userData, savedSearch: saved, onlineSearch: search };
  return {
    ports: { camera, scanner, labels, products, calories, clock, trace, updates, ...services },
    owned: [network, storage, camera, scanner, labels, products, updates, catchingUp],
  };
}
