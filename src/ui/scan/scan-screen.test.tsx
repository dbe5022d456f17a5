import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { useRoute } from 'wouter';
import { inputSet, missReply, product, withSets } from '../../../testing/samples';
import { alert, button, fakePorts, field, link, reply, see, show } from '../../../testing/screens';
import { CRISPS, JUICE, snack, UNKNOWN } from '../../../testing/snacks';
import { ScanScreen } from './scan-screen';

const card = () => page.getByRole('article', { name: 'Product' });
const cardText = () => card().element().textContent;
const codeField = () => page.getByRole('textbox', { name: 'Barcode' });

function Scan(props) {
  return <ScanScreen {...props} digits={useRoute('/product/:digits')[1]?.digits} />;
}

const open = (ports, code) => show(<Scan {...ports} />, code ? `/product/${code}` : '/');

async function openRecord(record, { code = UNKNOWN, watched = [] } = {}) {
  const ports = fakePorts();
  if (record) ports.outside.products.set(code, record);
  await open({ ...ports, settings: { ...ports.settings, allergens: watched } }, code);
}

async function enter(code) {
  await codeField().fill(code);
  await userEvent.keyboard('{Enter}');
}

describe('the figures', () => {
  test('show on every basis, with the details and the credit', async () => {
    const label = inputSet('100g', { 'energy-kj': 2092, fat: 30, carbohydrates: 50 });
    const sizes = { serving_size: '30 g', quantity: '2 x 75 g' };
    const details = { brands: 'Stub Mills,Other', nutriscore_grade: 'd', nova_group: 4, allergens_tags: ['en:gluten'] };
    await openRecord({ generic_name: 'Crackers', ...sizes, ...details, ...withSets(label) });
    await see(/Crackers.*Stub Mills.*150 kcal per 30 g serving.*500 kcal per 100 g.*750 kcal per 150 g pack/, card());
    await see(/Fat9 g.*Proteinunknown.*Nutri-ScoreD.*NOVA4.*gluten/, card());
    await expect
      .element(link('Open Food Facts'))
      .toHaveAttribute('href', `https://world.openfoodfacts.org/product/${UNKNOWN}`);
    expect(alert().elements()).toEqual([]);
  });

  test('of a drink are in ml throughout, and its portion takes a decimal comma', async () => {
    await open(fakePorts(), JUICE);
    await field('Amount').fill(' 3,5 ');
    await see('385 kcal per 3.5 servings (875 ml)', card());
    expect(cardText()).not.toMatch(/\d g\b/);
    await field('Amount').fill('lots');
    await expect.element(button(/^Log/)).toBeDisabled();
    await field('Measure').selectOptions('ml');
    await expect.element(button('Log 44 kcal')).toBeEnabled();
  });

  const per100ml = withSets(inputSet('100ml', { 'energy-kcal': 250 }));
  test.each([
    ['zero', snack('Diet cola', 0), '0 kcal per 100'],
    ['no energy', { product_name: 'Mystery' }, 'Calories unknown'],
    ['no name', snack('', 250), '250 kcal'],
    ['an escaped name', snack('&quot;Four&quot; &lt;b&gt;', 250), '"Four" <b>'],
    [
      'prepared figures',
      withSets(inputSet('100g', { 'energy-kcal': 60 }, { preparation: 'prepared' })),
      '60 kcal per 100 g, as prepared',
    ],
    ['too much energy', snack('Butter', 4590), /may be wrong.*pure fat/],
    ['too little for its kind', snack('Crisps', 150, { categories_tags: ['en:crisps'] }), /may be wrong.*dry food/],
    [
      'energy that disagrees',
      withSets(inputSet('100g', { 'energy-kcal': 64, fat: 14, carbohydrates: 30, proteins: 3 })),
      /may be wrong.*about 258 kcal/,
    ],
    [
      'a serving of the made-up drink',
      snack('Cocoa', 380, { serving_size: '200 ml' }),
      /380 kcal per 100 g.*No figure for a serving. The figures are for the food as sold/,
    ],
    [
      'a pack that contradicts itself',
      snack('Muffins', 97, { quantity: '260 g (4 * 75 g)' }),
      'No figure for the pack',
    ],
    [
      'its unit in doubt',
      { ...per100ml, quantity: '465 ml', categories_tags: ['en:ice-creams'] },
      /250 kcal per 100 g or ml.*unit is in doubt/,
    ],
    ['a shop-made code', snack('Cheese', 400), 'can name another product', '2406024003177'],
  ])('of a product with %s', async (_, record, text, code) => {
    await openRecord(record, { code });
    await see(text, card());
  });

  test('come from USDA where Open Food Facts has none', async () => {
    const ports = fakePorts();
    const serving = { servingSize: 28, servingSizeUnit: 'GRM' };
    ports.outside.usdaFoods.push({
      gtinUpc: UNKNOWN,
      description: 'CORN CHIPS',
      ...serving,
      foodNutrients: [{ nutrientId: 1008, value: 571 }],
    });
    ports.outside.products.set(UNKNOWN, {});
    await open(ports, UNKNOWN);
    await see(/Corn Chips.*160 kcal per 28 g serving.*USDA/, card());
  });

  test('filed under eight digits that are also an EAN-8 ask for a look at the pack', async () => {
    const ports = fakePorts();
    ports.outside.products.set('00223393', snack('Gum', 200));
    await open(ports, '0002233000093');
    await see(/Gum.*check the name against the pack/, card());
  });
});

describe('a watched allergen', () => {
  const watched = ['en:milk', 'en:fish'];
  test.each([
    [
      'in a raw tag',
      { allergens_tags: ['de:Milch (mit Laktose)'] },
      /Contains milk\..*Not listed in this record: fish.*read the label/,
    ],
    [
      'in the ingredients',
      { ingredients_tags: ['en:salmon'], traces_tags: ['en:lait'] },
      'Contains fish. May contain milk.',
    ],
    [
      'that is not listed',
      { allergens_tags: ['en:mustard', 'xx:qwerty'] },
      /Not listed in this record: milk and fish.*read the label/,
    ],
    [
      'beside a tag of none',
      { allergens_tags: ['en:none'] },
      /No allergen data. For milk and fish, read the label.*Allergensno data/,
    ],
  ])('%s', async (_, tags, text) => {
    await openRecord(snack('Snack', 200, tags), { watched });
    await see(text, card());
  });

  test('is spoken of even when the product is unknown', async () => {
    await openRecord(undefined, { watched });
    await see(/not found.*For milk and fish, read the label/, card());
  });

  test('may be missed when records are damaged, and the card says so', async () => {
    const ports = fakePorts();
    const junk = { version: 1, data: 'junk' };
    await ports.storage.update([], () => Object.entries({ settings: junk, [`own/${CRISPS}`]: junk }));
    await open({ ...ports, settings: await ports.preferences.read() }, CRISPS);
    await see(/allergen warning may be missing.*own figures.*damaged.*150 kcal/, card());
  });
});

describe('a lookup', () => {
  test('that misses, or finds no food, has a screen of its own', async () => {
    const ports = fakePorts();
    await open(ports, UNKNOWN);
    await see('Product not found', card());
    ports.outside.instead = () => reply(missReply('product_found_with_a_different_product_type'), 404);
    await enter(CRISPS);
    await see('Not a food', card());
  });

  test.each([
    [undefined, `type=search_or_add&action=display&code=${UNKNOWN}`],
    [{ product_name: 'Mystery' }, `type=edit&code=${UNKNOWN}`],
  ])('that gives no figures links to a form, case %#', async (record, query) => {
    await openRecord(record);
    await expect
      .element(link('Add it to'))
      .toHaveAttribute('href', `https://world.openfoodfacts.org/cgi/product.pl?${query}`);
  });

  test('of an ISBN says that it is a book, and invites no record', async () => {
    await open(fakePorts(), '9780306406157');
    await see('That is a book', card());
    expect(card().getByRole('link').elements()).toEqual([]);
  });

  test.each([
    ['an HTML page', reply('<h1>Hotel wifi</h1>'), 'cannot read'],
    ['a huge reply', { ok: false, problem: { reason: 'too-large' } }, '5 MB'],
  ])('that meets %s is neither a miss nor offline, and Retry recovers', async (_, answer, message) => {
    const ports = fakePorts();
    ports.outside.instead = () => answer;
    await open(ports, CRISPS);
    await see(new RegExp(`Could not reach Open Food Facts.*${message}`), card());
    expect(cardText()).not.toMatch(/not found|offline/i);
    ports.outside.instead = undefined;
    await button('Retry').click();
    await see('150 kcal', card());
  });

  test('that is slow says so, while own figures show at once', async () => {
    const ports = fakePorts();
    ports.outside.instead = () => new Promise(() => undefined);
    await ports.ownProducts.save(product({ barcode: JUICE, per100: { energy: 45 } }));
    await open(ports, CRISPS);
    await see('Looking it up', card());
    await enter(JUICE);
    await see(/Your own figures.*45 kcal/, card());
  });

  test('that fails still shows an old copy, with its age', async () => {
    const ports = fakePorts();
    await ports.haveScanned(CRISPS);
    ports.clock.advance(30 * 86_400_000);
    ports.outside.instead = () => ({ ok: false, problem: { reason: 'unreachable' } });
    await open(ports, CRISPS);
    await see(/150 kcal.*Saved 30 days ago.*No reply/, card());
  });

  test('is made again when the code on show is entered', async () => {
    const ports = fakePorts();
    await open(ports, UNKNOWN);
    await see('not found', card());
    ports.outside.products.set(UNKNOWN, snack('Fudge', 400));
    await enter(UNKNOWN);
    await see('400 kcal', card());
  });
});

describe('a typed code', () => {
  test('has one address in every form', async () => {
    const ports = fakePorts();
    ports.outside.products.set('0041196133066', snack('Soup', 50));
    await ports.haveScanned(CRISPS);
    const address = await open(ports);
    for (const typed of [
      '0 41196-13306 6',
      '0041196133066',
      '(01)00041196133066(10)A1',
      'https://example.org/01/0041196133066',
    ]) {
      await enter(typed);
      await see('Soup', card());
      expect(address()).toBe('/product/0041196133066');
      await link('Crisps').click();
      await see('150 kcal', card());
    }
    expect(ports.outside.requests).toHaveLength(2);
  });

  test('with a slip names the check digit, and stays in the field', async () => {
    const ports = fakePorts();
    await open(ports);
    await enter('9520000481736');
    await see('check digit', alert());
    await expect.element(codeField()).toHaveValue('9520000481736');
    expect(ports.outside.requests).toEqual([]);
  });

  test.each([
    ['00223393', '0002233000093'],
    ['07293415602331', '0072934156023'],
  ])('%s is tried as it stands, and then as %s', async (typed, second) => {
    const ports = fakePorts();
    ports.outside.products.set(second, snack('Gum', 200));
    const address = await open(ports);
    await enter(typed);
    await see('Gum', card());
    expect(address()).toBe(`/product/${second}`);
    const asked = ports.outside.requests.flatMap(({ pathname }) => /product\/(\d+)/.exec(pathname)?.[1] ?? []);
    expect(asked.map(Number)).toEqual([typed, second].map(Number));
  });
});

test.each([
  [{ reason: 'refused' }, 'permission was refused'],
  [{ reason: 'refused', bySystem: true }, 'system’s settings'],
  [{ reason: 'busy' }, 'camera is busy'],
  [{ reason: 'absent' }, 'No camera was found'],
  [{ reason: 'insecure' }, 'needs HTTPS'],
])('a camera that fails as %j has its own message, offers the demo, and leaves typing working', async (why, text) => {
  const ports = fakePorts();
  const failed = { status: 'failed', ...why };
  await open({ ...ports, camera: { ...ports.camera, state: () => failed } });
  await see(text, alert());
  await expect.element(link('Try the demo')).toHaveAttribute('href', '?demo');
  await enter(CRISPS);
  await see('150 kcal', card());
});
