/** The page's query with one option changed. */
export function queryWith(option: string, value: string): string {
  const query = new URLSearchParams(location.search);
  query.set(option, value);
  return `?${query}`.replace(/=(?=&|$)/g, '');
}

export const OPEN_FOOD_FACTS_SITE = 'https://world.openfoodfacts.org';
