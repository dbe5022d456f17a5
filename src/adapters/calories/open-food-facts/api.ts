const OPEN_FOOD_FACTS_HOST = 'https://world.openfoodfacts.org';

/** Who is asking. It goes in the query, because a custom header breaks Safari or costs a preflight. */
export interface Caller {
  /** Two letters, for product names. */
  readonly language: string;
  readonly appVersion: string;
}

/** A product may have a name only in its own language, and a field is sent only when it is asked for. */
const NAME_LANGUAGES =
  `en fr de es it pt nl pl sv da nb no nn fi is et lv lt cs sk hu ro bg el sl hr sr bs mk sq ru uk be
  tr ar he fa hi th vi id ms tl zh ja ko ca eu gl ka kk`.split(/\s+/);

/** The best first. */
export function nameFields(language: string, productLanguage: string = 'en'): string[] {
  const named = (code: string): string => `product_name_${code}`;
  const likeliest = [named(language), 'product_name', named('en'), named(productLanguage)];
  return [...new Set([...likeliest, 'generic_name', ...NAME_LANGUAGES.map(named)])];
}

const FIELDS = [
  'code',
  'lang',
  'brands',
  'brands_tags',
  'image_front_small_url',
  'nutrition',
  'nutriments',
  'nutrition_data_per',
  'nutrition_data_prepared_per',
  'quantity',
  'product_quantity',
  'product_quantity_unit',
  'serving_size',
  'serving_quantity',
  'serving_quantity_unit',
  'categories_tags',
  'nutriscore_grade',
  'nova_group',
  'allergens_tags',
  'traces_tags',
  'ingredients_tags',
  'labels_tags',
  'data_quality_errors_tags',
];

export function apiUrl(path: string, { language, appVersion }: Caller, query: Record<string, string> = {}): string {
  const fields = [...nameFields(language), ...FIELDS].join(',');
  const search = new URLSearchParams({
    ...query,
    fields,
    lc: language,
    app_name: 'Snackscan',
    app_version: appVersion,
  });
  return `${OPEN_FOOD_FACTS_HOST}${path}?${search}`;
}
