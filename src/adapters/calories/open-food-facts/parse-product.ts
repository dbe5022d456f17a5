import * as v from 'valibot';
import type { Barcode } from '../../../domain/barcode';
import { isServicePicture, NUTRI_SCORES, OPEN_FOOD_FACTS, type Product } from '../../../domain/product';
import { parseQuantity, type Unit } from '../../../domain/quantity';
import { figure, lenient, lenientList, text } from '../lenient';
import { nameFields } from './api';
import { columnsOf } from './columns';
import { labelOf } from './label';

const unit = lenient(v.picklist(['g', 'ml']));
const tags = lenientList(text);
const details = v.object({
  brands: text,
  image_front_small_url: lenient(v.custom<string>(isServicePicture)),
  nutrition_data_per: text,
  quantity: text,
  product_quantity: figure,
  product_quantity_unit: unit,
  serving_size: text,
  serving_quantity: figure,
  serving_quantity_unit: unit,
  categories_tags: tags,
  nutriscore_grade: lenient(v.picklist(NUTRI_SCORES)),
  nova_group: figure,
  allergens_tags: tags,
  traces_tags: tags,
});

interface Size {
  readonly amount: number;
  readonly unit?: Unit;
}

/** The service's own number comes first, but it can be 0 or missing while the text is there. */
function sizeOf(amount: number | undefined, unit: Unit | undefined, written = ''): Size | undefined {
  const fromText = parseQuantity(written);
  return amount ? { amount, unit: unit ?? fromText?.unit } : fromText;
}

/** `100g` stands for 100 ml in most records of drinks, so the sizes and the category have to tell. */
function unitOf(isPerMillilitres: boolean, sizes: readonly (Size | undefined)[], categories: readonly unknown[]): Unit {
  const stated = sizes.map((size) => size?.unit).filter((unit) => unit !== undefined);
  const isDrink = categories.includes('en:beverages');
  if (isPerMillilitres || (isDrink && stated.includes('ml'))) return 'ml';
  // Ice cream is sold by the litre and labelled by weight.
  if (categories.includes('en:ice-creams-and-sorbets')) return 'g';
  return stated[0] ?? (isDrink ? 'ml' : 'g');
}

function listOrUnknown(list: readonly (string | undefined)[] = []): string[] | undefined {
  return list.length > 0 ? list.filter((tag) => tag !== undefined) : undefined;
}

export function parseProduct(record: Record<string, unknown>, barcode: Barcode, language: string): Product {
  const about = v.parse(details, record);
  const label = labelOf(columnsOf(record));
  const categories = about.categories_tags ?? [];
  const serving = label.servingSize ?? sizeOf(about.serving_quantity, about.serving_quantity_unit, about.serving_size);
  const pack = sizeOf(about.product_quantity, about.product_quantity_unit, about.quantity);
  const isPerMillilitres = label.unit ? label.unit === 'ml' : about.nutrition_data_per === '100ml';
  const unit = unitOf(isPerMillilitres, [serving, pack], categories);
  // Turning grams into millilitres would take a guess at the density.
  const inUnit = (size: Size | undefined): number | undefined =>
    (size?.unit ?? unit) === unit ? size?.amount : undefined;

  return {
    barcode,
    source: OPEN_FOOD_FACTS,
    name: nameFields(language)
      .map((field) => v.parse(text, record[field]))
      .find(Boolean),
    brand: about.brands?.split(',')[0]?.trim() || undefined,
    pictureUrl: about.image_front_small_url,
    unit,
    per100: label.per100,
    perServing: label.perServing,
    servingSize: inUnit(serving),
    packSize: inUnit(pack),
    prepared: label.prepared || undefined,
    approximate: label.approximate || undefined,
    alcohol: label.alcohol ?? (categories.includes('en:alcoholic-beverages') ? 'unknown' : undefined),
    nutriScore: about.nutriscore_grade,
    nova: [1, 2, 3, 4].find((group) => group === about.nova_group),
    allergens: listOrUnknown(about.allergens_tags),
    traces: listOrUnknown(about.traces_tags),
  };
}
