// Answers in the services' own formats, so that the real providers have real parsing to do.
import { getResponse, HttpResponse, http, type RequestHandler } from 'msw';
import { matchesWords } from '../domain/typed-text';
import { DEMO_PRODUCTS, DEMO_SNACKS, type DemoSnack } from './demo-snacks';

function recordOf({ barcode, name, brand, unit, per100 = {}, ...snack }: DemoSnack): object {
  const { energy, saturates, carbohydrate, fibre, protein, ...sameName } = per100;
  const grams = {
    ...sameName,
    'saturated-fat': saturates,
    carbohydrates: carbohydrate,
    fiber: fibre,
    proteins: protein,
  };
  const nutrients = {
    ...Object.fromEntries(Object.entries(grams).map(([id, value]) => [id, { value, unit: 'g' }])),
    'energy-kcal': { value: energy, unit: 'kcal' },
  };
  return {
    code: barcode,
    product_name: name,
    brands: brand,
    quantity: `${snack.packSize} ${unit}`,
    serving_size: `${snack.servingSize} ${unit}`,
    nutriscore_grade: snack.nutriScore,
    nova_group: snack.nova,
    allergens_tags: snack.allergens,
    traces_tags: snack.traces,
    nutrition: { input_sets: [{ source: 'packaging', preparation: 'as_sold', per: `100${unit}`, nutrients }] },
  };
}

export function fakeServices(): RequestHandler[] {
  return [
    http.get('https://world.openfoodfacts.org/api/v3.6/product/:code', ({ params }) => {
      const snack = DEMO_PRODUCTS.find(({ barcode }) => barcode === params.code);
      return snack
        ? HttpResponse.json({ status: 'success', result: { id: 'product_found' }, product: recordOf(snack) })
        : HttpResponse.json({ status: 'failure', result: { id: 'product_not_found' } }, { status: 404 });
    }),
    http.get('https://world.openfoodfacts.org/cgi/search.pl', ({ request }) => {
      const words = new URL(request.url).searchParams.get('search_terms') ?? '';
      const hits = DEMO_SNACKS.filter(({ name, brand }) => matchesWords(`${name} ${brand}`, words));
      return HttpResponse.json({ count: hits.length, products: hits.map(recordOf) });
    }),
    http.get('https://api.nal.usda.gov/fdc/v1/foods/search', () => HttpResponse.json({ totalHits: 0, foods: [] })),
  ];
}

export function respond(url: string, handlers: RequestHandler[] = fakeServices()): Promise<Response | undefined> {
  return getResponse(handlers, new Request(url));
}
