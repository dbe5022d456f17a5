import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { fakePorts, field, link, see, seeList, show } from '../../../testing/screens';
import { DEMO_COUNTRY } from '../../fakes/demo-snacks';
import SearchScreen from './search-screen';

test('a country’s products join the plain foods once it is downloaded, and each is listed once', async () => {
  const ports = fakePorts();
  const fromCountry = link(/(Jalapeño|Sesame) Crackers/);
  await show(<SearchScreen {...ports} />);
  await userEvent.type(field('Product name'), 'cracker');
  await see(/cracker/i, page.getByRole('list', { name: 'Plain foods' }));
  await seeList(fromCountry, []);

  const downloaded = vi.fn();
  void ports.products.download('examplia').then(downloaded);
  await vi.waitUntil(() => ports.clock.advance(100) ?? downloaded.mock.calls.length > 0);
  await seeList(fromCountry, [/Jalapeño.*117 kcal/, /Sesame.*91 kcal/]);

  // What has been scanned since is found among the saved products, which come first.
  await ports.haveScanned(DEMO_COUNTRY.find(({ name }) => name === 'Sesame Crackers').barcode);
  await userEvent.type(field('Product name'), 's');
  await seeList(fromCountry, [/Sesame/, /Jalapeño/]);
  expect(ports.outside.requests.filter(({ pathname }) => pathname.includes('search.pl'))).toEqual([]);
});
