import { HttpResponse, http } from 'msw';
import { describe } from 'vitest';
import { openFoodFacts } from '../../src/adapters/calories/open-food-facts';
import { usda } from '../../src/adapters/calories/usda';
import { DEMO_SNACKS } from '../../src/fakes/demo-snacks';
import { fakeCalories } from '../../src/fakes/fake-calories';
import { fakeNetwork } from '../../src/fakes/fake-network';
import { manualClock } from '../../src/fakes/manual-clock';
import { memoryStorage } from '../../src/fakes/memory-storage';
import { cached } from '../../src/services/calories/cached';
import { ownFirst } from '../../src/services/calories/own-first';
import { sharedInFlight } from '../../src/services/calories/shared-in-flight';
import { withFallback } from '../../src/services/calories/with-fallback';
import { storedOwnProducts } from '../../src/services/own-products/stored-own-products';
import { storedPreferences } from '../../src/services/preferences/stored-preferences';
import { calorieProviderContract } from './calorie-provider-contract';

const [{ barcode, per100 }] = DEMO_SNACKS;
const clock = manualClock();
const online = () => openFoodFacts(fakeNetwork(clock), { language: 'en', appVersion: '1' });
const foods = [{ gtinUpc: barcode, foodNutrients: [{ nutrientId: 1008, value: per100.energy }] }];

describe.each([
  ['fakeCalories', () => fakeCalories()],
  ['openFoodFacts', online],
  [
    'usda',
    () =>
      usda(
        fakeNetwork(clock, [http.get('*', () => HttpResponse.json({ foods }))]),
        storedPreferences(memoryStorage(), clock),
      ),
  ],
  ['withFallback', () => withFallback(fakeCalories([]), online())],
  ['sharedInFlight', () => sharedInFlight(online())],
  ['cached', () => cached(online(), memoryStorage(), clock, 'en')],
  ['ownFirst', () => ownFirst(storedOwnProducts(memoryStorage(), clock), online())],
])('CalorieProvider contract: %s', (_, create) => {
  calorieProviderContract(create, { barcode, kcalPer100: per100.energy });
});
