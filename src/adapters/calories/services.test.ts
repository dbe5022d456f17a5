import { HttpResponse, http } from 'msw';
import { describe, expect, test } from 'vitest';
import { barcode, foundReply, live, missReply, nthBarcode } from '../../../testing/samples';
import { checkDigit } from '../../domain/barcode';
import { fakeNetwork } from '../../fakes/fake-network';
import { manualClock } from '../../fakes/manual-clock';
import { openFoodFacts } from './open-food-facts';
import { usda } from './usda';

function service(answer) {
  const asked = [];
  const handler = http.get('*', ({ request }) => {
    asked.push(new URL(request.url));
    return answer(asked.at(-1));
  });
  return { asked, network: fakeNetwork(manualClock(), [handler]) };
}

describe('Open Food Facts', () => {
  const ask = (network, code = nthBarcode(1)) =>
    openFoodFacts(network, { language: 'fr', appVersion: '1.2' }).lookUp(code, live());
  const outage = (reason) => ({ kind: 'unavailable', outage: { service: 'Open Food Facts', reason } });

  test('is asked at v3.6, for named fields, in the user’s language', async () => {
    const { asked, network } = service(() => HttpResponse.json(foundReply({})));
    await ask(network);
    expect(asked[0].pathname).toBe(`/api/v3.6/product/${nthBarcode(1)}`);
    expect(Object.fromEntries(asked[0].searchParams)).toMatchObject({
      lc: 'fr',
      app_version: '1.2',
      fields: expect.stringContaining('product_name_fr'),
    });
  });

  test.each([
    ['an empty product', () => HttpResponse.json(foundReply({})), { kind: 'no-calories' }],
    ['an unknown code', () => HttpResponse.json(missReply(), { status: 404 }), { kind: 'not-found' }],
    [
      'a shampoo',
      () => HttpResponse.json(missReply('product_found_with_a_different_product_type'), { status: 404 }),
      { kind: 'not-food' },
    ],
    ['a 404 page', () => HttpResponse.html('<h1>Not found</h1>', { status: 404 }), outage('malformed')],
    ['a hotel’s login page', () => HttpResponse.html('<h1>Welcome</h1>'), outage('malformed')],
    ['other JSON', () => HttpResponse.json({ result: { id: 'product_found' }, product: null }), outage('malformed')],
    ['429', () => HttpResponse.html('Slow down', { status: 429 }), outage('throttled')],
    ['503', () => HttpResponse.html('Busy', { status: 503 }), outage('throttled')],
    ['500', () => HttpResponse.json(missReply(), { status: 500 }), outage('server-error')],
    ['no reply', () => HttpResponse.error(), outage('unreachable')],
  ])('answers with %s', async (_, answer, expected) => {
    expect(await ask(service(answer).network)).toMatchObject(expected);
  });

  test('finds a UPC-E product that is stored under its short code', async () => {
    const { network } = service(({ pathname }) =>
      pathname.endsWith('/04252614')
        ? HttpResponse.json(foundReply({ product_name: 'Gum' }))
        : HttpResponse.json(missReply(), { status: 404 }),
    );
    expect(await ask(network, barcode('042100005264'))).toMatchObject({
      product: { name: 'Gum', barcode: '0042100005264' },
    });
  });

  test.each([
    ['0002233000093', '00223393'],
    ['0042100005264', undefined],
  ])('says when the short code of %s is also an EAN-8', async (code, filedAs) => {
    const { network } = service(({ pathname }) =>
      /\/\d{8}$/.test(pathname) ? HttpResponse.json(foundReply({})) : HttpResponse.json(missReply(), { status: 404 }),
    );
    expect((await ask(network, barcode(code))).product.filedAs).toBe(filedAs);
  });

  test('is asked for the ingredients, and for names in other languages', async () => {
    const { asked, network } = service(() => HttpResponse.json(foundReply({})));
    await ask(network);
    expect(asked[0].searchParams.get('fields').split(',')).toEqual(
      expect.arrayContaining(['ingredients_tags', 'lang', 'product_name_pl']),
    );
  });
});

describe('USDA', () => {
  const food = (gtinUpc, publishedDate, value) => ({
    gtinUpc,
    publishedDate,
    description: "BOB'S OATS",
    servingSize: 240,
    servingSizeUnit: 'MLT',
    foodNutrients: [
      { nutrientId: 1008, value },
      { nutrientId: 1093, value: 400 },
    ],
  });
  const ask = (network, usdaKey) =>
    usda(network, { read: async () => ({ usdaKey }) }).lookUp(barcode('041196133066'), live());

  test('takes the newest hit that really has the code', async () => {
    const foods = [
      food('041196133066', '2019-01-01', 1),
      food('00041196133066', '2021-01-01', 2),
      food('141196133066', '2024-01-01', 3),
    ];
    const { product } = await ask(service(() => HttpResponse.json({ foods })).network);
    expect(product).toMatchObject({ name: "Bob's Oats", unit: 'ml', servingSize: 240 });
    expect(product.per100).toEqual({ energy: 2, salt: 1 });
  });

  const found = async (...foods) => (await ask(service(() => HttpResponse.json({ foods })).network)).product;

  test('takes an older figure when the newest record has none, with the newest ingredients', async () => {
    const older = { ...food('041196133066', '2019-01-01', 520), ingredients: 'OATS' };
    const newest = { ...food('041196133066', '2024-01-01'), ingredients: 'OATS, WHEY (MILK). MAY CONTAIN PEANUTS.' };
    expect(await found(older, newest)).toMatchObject({
      per100: { energy: 520 },
      ingredients: ['oats', 'whey', 'milk'],
      traces: ['peanuts'],
    });
  });

  test('reads a serving in MG as grams', async () => {
    const hit = { ...food('041196133066', '', 500), servingSize: 32, servingSizeUnit: 'MG' };
    expect(await found(hit)).toMatchObject({ unit: 'g', servingSize: 32 });
  });

  test('asks for and takes a record that lacks its check digit', async () => {
    const { asked, network } = service(() => HttpResponse.json({ foods: [food('04119613306', '', 1)] }));
    expect((await ask(network)).kind).toBe('found');
    expect(asked[0].searchParams.get('query').split(' OR ')).toContain('gtinUpc:04119613306');
  });

  test.each([
    ['with neither leading zero nor check digit', '4119613306', '041196133066', undefined],
    ['with no leading zeros', '9300000772', '009300000772', undefined],
    ['as UPC-E', '3484502', '034000008452', undefined],
    ['as a UPC-E that is also an EAN-8', '00223393', '002233000093', '00223393'],
  ])('asks for and takes a record stored %s', async (_, stored, printed, filedAs) => {
    const { asked, network } = service(() => HttpResponse.json({ foods: [food(stored, '', 1)] }));
    const lookup = await usda(network, { read: async () => ({}) }).lookUp(barcode(printed), live());
    expect(lookup).toMatchObject({ kind: 'found', product: { filedAs } });
    expect(asked[0].searchParams.get('query').split(' OR ')).toContain(`gtinUpc:${stored}`);
  });

  test('does not take another product’s whole code for one that lacks its check digit', async () => {
    const { network } = service(() => HttpResponse.json({ foods: [food('712345678904', '', 1)] }));
    const code = barcode(`712345678904${checkDigit('712345678904')}`);
    expect(await usda(network, { read: async () => ({}) }).lookUp(code, live())).toEqual({ kind: 'not-found' });
  });

  test('is asked for every padding, with the user’s key if there is one', async () => {
    const { asked, network } = service(() => HttpResponse.json({ foods: [] }));
    await ask(network);
    await ask(network, 'mine');
    expect(asked.map((url) => url.searchParams.get('api_key'))).toEqual(['DEMO_KEY', 'mine']);
    expect(asked[0].searchParams.get('query')).toContain(
      'gtinUpc:041196133066 OR gtinUpc:0041196133066 OR gtinUpc:00041196133066',
    );
  });
});
