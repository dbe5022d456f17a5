import * as v from 'valibot';
import type { Barcode } from '../../domain/barcode';
import { type Lookup, lookupOf } from '../../domain/lookup';
import { type Nutrients, type Product, saltFromSodium, USDA } from '../../domain/product';
import { parseQuantity } from '../../domain/quantity';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Network } from '../../ports/network';
import type { Preferences } from '../../ports/preferences';
import { figure, lenient, lenientList, text } from './lenient';
import { bodyOf } from './service-reply';

const SEARCH_URL = 'https://api.nal.usda.gov/fdc/v1/foods/search';
/** USDA's public key, good for about ten calls. It revokes any other key that is published. */
const PUBLIC_KEY = 'DEMO_KEY';

const food = v.object({
  gtinUpc: text,
  publishedDate: text,
  description: text,
  brandName: text,
  brandOwner: text,
  servingSize: figure,
  servingSizeUnit: text,
  packageWeight: text,
  foodNutrients: lenientList(v.object({ nutrientId: figure, value: figure })),
});
const reply = v.object({ foods: v.array(lenient(food)) });
type Food = v.InferOutput<typeof food>;

const NUTRIENT_IDS = {
  energy: 1008,
  protein: 1003,
  fat: 1004,
  carbohydrate: 1005,
  sugars: 2000,
  fibre: 1079,
  saturates: 1258,
  polyols: 1086,
};
const SODIUM_MG = 1093;

function withoutPadding(digits = ''): string {
  return digits.replace(/^0+/, '');
}

/** USDA writes most names in capitals. */
function calmed(name: string | undefined): string | undefined {
  if (name !== name?.toUpperCase()) return name;
  return name?.toLowerCase().replace(/(?<![\p{L}'’])\p{L}/gu, (first) => first.toUpperCase());
}

function nutrientsOf({ foodNutrients = [] }: Food): Nutrients {
  const amountOf = (id: number): number | undefined => foodNutrients.find((one) => one.nutrientId === id)?.value;
  const sodium = amountOf(SODIUM_MG);
  const amounts = Object.entries(NUTRIENT_IDS).map(([name, id]) => [name, amountOf(id)]);
  return { ...Object.fromEntries(amounts), salt: saltFromSodium(sodium && sodium / 1000) };
}

function productOf(hit: Food, barcode: Barcode): Product {
  const serving = parseQuantity(`${hit.servingSize} ${hit.servingSizeUnit}`);
  const pack = parseQuantity(hit.packageWeight ?? '');
  const unit = (serving ?? pack)?.unit ?? 'g';
  return {
    barcode,
    source: USDA,
    name: calmed(hit.description),
    brand: calmed(hit.brandName ?? hit.brandOwner),
    unit,
    per100: nutrientsOf(hit),
    servingSize: serving?.amount,
    packSize: pack?.unit === unit ? pack.amount : undefined,
  };
}

export function usda(network: Network, preferences: Preferences): CalorieProvider {
  return {
    async lookUp(barcode: Barcode, { signal }: LookupOptions): Promise<Lookup> {
      // This is a text search, so the code must be padded just as it happens to be stored.
      const bare = withoutPadding(barcode);
      const lengths = barcode.length === 8 ? [8, 12, 13, 14] : [11, 12, 13, 14];
      const forms = new Set(lengths.map((length) => `gtinUpc:${bare.padStart(length, '0')}`));
      const { usdaKey = PUBLIC_KEY } = await preferences.read();
      const query = new URLSearchParams({ api_key: usdaKey, dataType: 'Branded', query: [...forms].join(' OR ') });

      const body = bodyOf(USDA, await network.get(`${SEARCH_URL}?${query}`, signal), reply);
      if (!body.ok) return { kind: 'unavailable', outage: body.problem };
      const [newest] = body.value.foods
        .filter((hit): hit is Food => hit?.gtinUpc !== undefined && withoutPadding(hit.gtinUpc) === bare)
        .sort((one, other) => (other.publishedDate ?? '').localeCompare(one.publishedDate ?? ''));
      return newest ? lookupOf(productOf(newest, barcode)) : { kind: 'not-found' };
    },
  };
}
