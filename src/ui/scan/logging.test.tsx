import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { product, unwrap } from '../../../testing/samples';
import { alert, button, fakePorts, field, link, see, show } from '../../../testing/screens';
import { CHOCOLATE, CRISPS, JUICE, snack } from '../../../testing/snacks';
import { OWN_SOURCE } from '../../domain/product';
import { Frame } from '../frame';

const updates = { isWaiting: () => false, onChange: () => () => undefined };
const open = (ports, path) =>
  show(<Frame ports={{ ...ports, updates }} choices={{}} settings={ports.settings} />, path);
const daysLogged = async ({ userData }) => (await userData.wholeDiary()).value.items.map(({ day }) => day);
const loggedToday = async ({ diary, clock }) => unwrap(await diary.between(clock.today(), clock.today())).items;

async function enter(code) {
  await page.getByRole('textbox', { name: 'Barcode' }).fill(code);
  await userEvent.keyboard('{Enter}');
}

test('one tap logs the portion shown, and Undo takes it back', async () => {
  const ports = fakePorts();
  await open(ports, `/product/${CRISPS}`);
  await button('Log 150 kcal').click();
  await button('Undo').click();
  await see('Undone');
  await enter(JUICE);
  await see('Juice', page.getByRole('article', { name: 'Product' }));
  await field('Amount').fill('3.5');
  await button('Log 385 kcal').dblClick({ delay: 50 });
  await see('Logged Juice');
  expect(await loggedToday(ports)).toMatchObject([{ name: 'Juice', amount: 3.5, each: { energy: 110 } }]);
});

test('logging on a full disk says so', async () => {
  const ports = fakePorts();
  ports.outside.diskProblem = 'full';
  await open(ports, `/product/${CHOCOLATE}`);
  await button('Log 560 kcal').click();
  await see('Not saved. The storage on this device is full.', alert());
});

test.each([
  ['2026-03-09', 'yesterday'],
  ['2026-02-27', '27 Feb 2026'],
])('a scan from the page of %s is logged for that day, and says so', async (day, named) => {
  const ports = fakePorts();
  await open(ports, `/diary/${day}`);
  await link('Scan a snack').click();
  await enter(CRISPS);
  await button(`Log 150 kcal for ${named}`).click();
  await see(`Logged Crisps for ${named}.`);

  await link(/^Scan$/).click();
  await enter(CRISPS);
  await button('Log 150 kcal').click();
  await expect.poll(() => daysLogged(ports)).toEqual([day, '2026-03-10']);
});

test('until four at night, the card also offers yesterday', async () => {
  const ports = fakePorts('2026-03-10T01:30:00Z');
  await open(ports, `/product/${CRISPS}`);
  await button('Add to yesterday').click();
  await expect.poll(() => daysLogged(ports)).toEqual(['2026-03-09']);
});

test('from four on, it does not', async () => {
  await open(fakePorts('2026-03-10T04:00:00Z'), `/product/${CRISPS}`);
  await expect.element(button('Log 150 kcal')).toBeVisible();
  expect(button(/yesterday/).elements()).toEqual([]);
});

test('a serving keeps its wording, and its pieces are a measure', async () => {
  const ports = fakePorts();
  ports.outside.products.set(CRISPS, snack('Digestives', 500, { serving_size: '3 biscuits (36 g)' }));
  await open(ports, `/product/${CRISPS}`);
  await see('180 kcal per 3 biscuits (36 g)');
  await field('Measure').selectOptions('biscuits');
  await field('Amount').fill('2');
  await button('Log 120 kcal').click();
  await link('Diary').click();
  await see('2 biscuits 120 kcal');
});

test('an amount may name its unit, unless that is of another kind', async () => {
  await open(fakePorts(), `/product/${CRISPS}`);
  for (const [typed, shown] of [
    ['2 oz', 'Log 283 kcal'],
    ['40g', 'Log 200 kcal'],
    ['1,000 g', 'Log 5,000 kcal'],
    ['1.250 g', 'could be two numbers'],
    ['40 ml', 'measured by weight'],
  ]) {
    await field('Amount').fill(typed);
    await see(shown);
  }
});

test('own figures for a weighed item are offered for it at another weight', async () => {
  const ports = fakePorts();
  await ports.ownProducts.save(product({ barcode: '2312345002501', source: OWN_SOURCE, per100: { energy: 390 } }));
  await open(ports, '/product/2312345003102');
  await see(/probably the same item.*390 kcal/);
  await button('Log 390 kcal').click();
  await see('Logged');
  await ports.ownProducts.save(product({ barcode: '2312345002501', source: OWN_SOURCE, per100: { energy: 410 } }));
  await link('Diary').click();
  await button(/^Log again/).click();
  await see('800 kcal in total');
});
