const OPEN_FOOD_FACTS_HOST = 'https://world.openfoodfacts.org';

/** Who is asking. It goes in the query, because a custom header breaks Safari or costs a preflight. */
export interface Caller {
  /** Two letters, for product names. */
  readonly language: string;
  readonly appVersion: string;
}

export function nameFields(language: string): string[] {
  return [...new Set([`product_name_${language}`, 'product_name', 'product_name_en', 'generic_name'])];
}

const FIELDS = [
  'code',
  'brands',
  'image_front_small_url',
  'nutrition',
  'nutriments',
  'nutrition_data_per',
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
