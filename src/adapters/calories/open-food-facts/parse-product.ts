import * as v from 'valibot';
import type { Barcode } from '../../../domain/barcode';
import { piecesIn } from '../../../domain/portions/pieces';
import { readSize, type Size, type StatedSize } from '../../../domain/portions/size-text';
import { isServicePicture, NUTRI_SCORES, OPEN_FOOD_FACTS, type Product } from '../../../domain/product';
import { isAbout, type Quantity, type Unit } from '../../../domain/quantity';
import { withSizes } from '../../../domain/sizes';
import { matchesWords } from '../../../domain/typed-text';
import { figure, lenient, lenientList, text } from '../lenient';
import { nameFields } from './api';
import { isDryByNature, kindOf, placeIn, usualAllergensOf } from './categories';
import { ACIDIC, ALCOHOLIC } from './category-ids';
import { columnsOf } from './columns';
import { labelOf } from './label';

const unit = lenient(v.picklist(['g', 'ml']));
const tags = lenientList(text);
const details = v.object({
  lang: text,
  brands: text,
  brands_tags: tags,
  image_front_small_url: lenient(v.custom<string>(isServicePicture)),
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
  ingredients_tags: tags,
  labels_tags: tags,
  data_quality_errors_tags: tags,
});

/** Of the faults that the service finds in a record, those in the energy or in what it is made up of. */
const ENERGY_FAULT = /energy|over-105-(carbohydrates|fat|proteins)$/;
/** How most American records give the serving a second time, in the field for the pack. */
const BARE_SIZE = /^(1 serving\S* \()?[\d.,]* ?(g|ml)?\)?$/i;

type Details = v.InferOutput<typeof details>;

function sizeOf(amount: number | undefined, unit: Unit | undefined): Size | undefined {
  return amount ? { amount, unit } : undefined;
}

/** A label's column can be for another serving than the record's, when it comes from another source. */
function isOtherServing(about: Details, ofColumn: Quantity): boolean {
  const [written] = readSize(about.serving_size ?? '', 'serving');
  const known = [about.serving_quantity, typeof written === 'object' ? written.amount : undefined];
  return !known.some((amount = 0) => isAbout(ofColumn.amount, amount, 0.01));
}

function servingOf(about: Details, ofColumn: Quantity | undefined): StatedSize {
  const number = sizeOf(about.serving_quantity, about.serving_quantity_unit);
  if (ofColumn && isOtherServing(about, ofColumn)) return [ofColumn];
  return readSize(about.serving_size ?? '', 'serving', ofColumn ?? number);
}

/** The names are sorted by alphabet, and the tags keep the main brand first. */
function brandOf({ brands = '', brands_tags: [mainTag = ''] = [] }: Details): string | undefined {
  const names = brands.split(',').map((name) => name.trim());
  return names.find((name) => matchesWords(name, mainTag.replace(/^\w+:|-/g, ' '))) || names[0] || undefined;
}

function listOrUnknown<Item>(list: readonly Item[] = []): readonly Item[] | undefined {
  return list.length > 0 ? list : undefined;
}

export function parseProduct(record: Record<string, unknown>, barcode: Barcode, language: string): Product {
  const about = v.parse(details, record);
  const label = labelOf(columnsOf(record));
  const categories = about.categories_tags ?? [];
  // The service gives an ingredient an English id once it has understood it.
  const knowsRecipe = about.ingredients_tags?.some((tag) => tag.startsWith('en:'));
  return withSizes(
    {
      barcode,
      source: OPEN_FOOD_FACTS,
      name: nameFields(language, about.lang)
        .map((field) => v.parse(text, record[field]))
        .find(Boolean),
      brand: brandOf(about),
      pictureUrl: about.image_front_small_url,
      per100: label.per100,
      perServing: label.perServing,
      servingPieces:
        label.servingSize && isOtherServing(about, label.servingSize) ? undefined : piecesIn(about.serving_size ?? ''),
      prepared: label.prepared || undefined,
      approximate: label.approximate || undefined,
      dry: isDryByNature(categories) || undefined,
      acidic: Boolean(placeIn(ACIDIC, categories)) || undefined,
      energyFlagged: about.data_quality_errors_tags?.some((tag) => ENERGY_FAULT.test(tag)) || undefined,
      alcohol: label.alcohol ?? (placeIn(ALCOHOLIC, categories) ? 'unknown' : undefined),
      nutriScore: about.nutriscore_grade,
      nova: [1, 2, 3, 4].find((group) => group === about.nova_group),
      allergens: listOrUnknown(about.allergens_tags),
      traces: listOrUnknown(about.traces_tags),
      ingredients: listOrUnknown(about.ingredients_tags),
      usualAllergens: knowsRecipe ? undefined : listOrUnknown(usualAllergensOf(categories, about.labels_tags ?? [])),
    },
    {
      serving: servingOf(about, label.servingSize),
      pack: readSize(about.quantity ?? '', 'pack', sizeOf(about.product_quantity, about.product_quantity_unit)),
      packMayBeCopied: BARE_SIZE.test(about.quantity ?? ''),
      filedPer: label.unit,
      kind: kindOf(categories),
      printed: label.printed,
      sourceServing: label.servingSize?.amount ?? (about.serving_quantity || undefined),
    },
  );
}
