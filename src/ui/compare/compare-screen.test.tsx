import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { fakePorts, field, see, seeList, show } from '../../../testing/screens';
import { CHOCOLATE, CRISPS, JUICE, snack, UNKNOWN } from '../../../testing/snacks';
import CompareScreen from './compare-screen';

test('up to four scans are compared, per 100 and per serving', async () => {
  const ports = fakePorts();
  await show(<CompareScreen {...ports} />);
  await see('Scan two to four snacks');
  ports.outside.products.set(UNKNOWN, snack('Butter', 4590)).set('95273815', snack('Almonds', 600));
  await ports.haveScanned('95273815', UNKNOWN, CHOCOLATE, JUICE, CRISPS);
  await seeList(page.getByRole('columnheader'), ['Crisps', 'Juice', 'Chocolate', /Butter.*may be wrong/]);
  await expect.element(field('Almonds')).toBeDisabled();
  await field('Butter').click();
  await seeList(page.getByRole('row', { name: /^Energy/ }), [
    'Energy500 kcal44 kcal560 kcal',
    'Energy150 kcal110 kcalunknown',
  ]);
});
