import * as v from 'valibot';
import type { Barcode } from '../../domain/barcode';
import { type Lookup, lookupOf } from '../../domain/lookup';
import { piecesIn } from '../../domain/portions/pieces';
import { readSize } from '../../domain/portions/size-text';
import { hasCalories, type Nutrients, type Product, saltFromSodium, USDA } from '../../domain/product';
import { withSizes } from '../../domain/sizes';
import type { Sent } from '../../ports/network';
import { figure, lenient, lenientList, text } from './lenient';
import { bodyOf } from './service-reply';
import { filedAs, isRecordOf } from './usda-codes';
import { ingredientsOf } from './usda-ingredients';

const food = v.object({
  gtinUpc: text,
  publishedDate: text,
  description: text,
  brandName: text,
  brandOwner: text,
  servingSize: figure,
  servingSizeUnit: text,
  householdServingFullText: text,
  packageWeight: text,
  ingredients: lenient(v.string()),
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
  // Many records say MG and mean grams. Some give no unit, or a senseless one such as IU, and only the number counts.
  const written = `${hit.servingSize?.toFixed(4)} ${hit.servingSizeUnit?.replace(/^mg$/i, 'g')}`;
  const serving = readSize(written, 'serving', hit.servingSize ? { amount: hit.servingSize } : undefined);
  const pack = readSize(hit.packageWeight ?? '', 'pack');
  // The figures for 100 are worked out from the label's serving, so they are in its unit.
  const filedPer = typeof serving === 'string' ? undefined : serving[0]?.unit;
  const names = { name: calmed(hit.description), brand: calmed(hit.brandName ?? hit.brandOwner) };
  return withSizes(
    {
      barcode,
      source: USDA,
      filedAs: filedAs(barcode, hit.gtinUpc ?? ''),
      ...names,
      ...ingredientsOf(hit.ingredients),
      per100: nutrientsOf(hit),
      servingPieces: piecesIn(hit.householdServingFullText ?? ''),
    },
    { serving, pack, filedPer, isUnitCertain: true, printed: 'perServing' },
  );
}

export function lookupIn(sent: Sent, barcode: Barcode): Lookup {
  const body = bodyOf(USDA, sent, reply);
  if (!body.ok) return { kind: 'unavailable', outage: body.problem };
  const newestFirst = body.value.foods
    .filter((hit): hit is Food => hit !== undefined && isRecordOf(barcode, hit.gtinUpc ?? ''))
    .sort((one, other) => (other.publishedDate ?? '').localeCompare(one.publishedDate ?? ''))
    .map((hit) => productOf(hit, barcode));
  const [newest] = newestFirst;
  if (!newest) return { kind: 'not-found' };
  // An older record may give the figures, but the recipe to warn of is the newest.
  const { ingredients, traces } = newest;
  return lookupOf({ ...(newestFirst.find(hasCalories) ?? newest), ...(ingredients && { ingredients, traces }) });
}
