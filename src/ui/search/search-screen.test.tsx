import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { button, fakePorts, field, link, reply, see, seeList, show } from '../../../testing/screens';
import { CHOCOLATE, CRISPS, JUICE } from '../../../testing/snacks';
import { plainCalories } from '../../domain/diary/diary-entry';
import SearchScreen from './search-screen';

test('it finds saved products as one types, and asks the service only on submit', async () => {
  const ports = fakePorts();
  await ports.haveScanned(CRISPS, JUICE);
  const address = await show(<SearchScreen {...ports} />);
  await userEvent.type(field('Product name'), 'farm CRÏ');
  await seeList(link(/kcal/), [/Crisps.*150 kcal/]);
  expect(ports.outside.requests).toHaveLength(2);

  ports.outside.instead = () => reply('<h1>Try later</h1>');
  await field('Product name').fill('choc & nuts');
  await userEvent.keyboard('{Enter}');
  await see('Its search is often down');
  ports.outside.instead = undefined;
  await button('Retry').click();
  await link(/Chocolate.*560 kcal/).click();
  expect(address()).toBe(`/product/${CHOCOLATE}`);
  expect(ports.outside.requests[2].searchParams.get('search_terms')).toBe('choc & nuts');
});

test('a slow search says so', async () => {
  const ports = fakePorts();
  ports.outside.instead = () => new Promise(() => undefined);
  await show(<SearchScreen {...ports} />);
  await userEvent.type(field('Product name'), 'zwiebli{Enter}');
  await see(/Nothing here has that name.*Searching…/);
});

test('plain calories from an earlier day are found, and logged again in one tap', async () => {
  const ports = fakePorts();
  await ports.diary.log(plainCalories('Œuf dur', 70), '2025-01-04');
  await ports.diary.log(plainCalories('œuf dur', 78), '2026-02-01');
  await show(<SearchScreen {...ports} />);
  await userEvent.type(field('Product name'), 'oeuf');
  await button('Log again: œuf dur').click();
  await see('Logged œuf dur for today.');
  expect(button(/^Log again/).elements()).toHaveLength(1);
  expect((await ports.diary.between('2026-03-10', '2026-03-10')).value.items).toMatchObject([{ amount: 78 }]);
});
